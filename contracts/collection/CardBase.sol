// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {ERC721} from "solady/src/tokens/ERC721.sol";
import {ICardErrors} from "../interfaces/ICardErrors.sol";
import {AccountFlag} from "../storage/AccountFlag.sol";
import {CardData} from "../storage/CardData.sol";
import {NameStore} from "../storage/NameStore.sol";

/// @notice What every part of a collection stands on: the token, its owner, and typed access to the spare
/// bits of Solady's slots.
abstract contract CardBase is ICardErrors, ERC721, Ownable2Step {
    NameStore internal _names;

    /// @dev Runs only for the implementation, which is left with no owner.
    constructor() Ownable(msg.sender) {
        _transferOwnership(address(0));
    }

    function _setCard(uint256 tokenId, CardData card) internal {
        _setExtraData(tokenId, CardData.unwrap(card));
    }

    function _setFlag(address account, AccountFlag flag, bool value) internal {
        if (account == address(0)) revert ZeroAddress();
        _setAux(account, flag.setIn(_getAux(account), value));
    }

    /// @dev Also answers for a burned id, whose bits stay behind.
    function _card(uint256 tokenId) internal view returns (CardData) {
        return CardData.wrap(_getExtraData(tokenId));
    }

    function _existingCard(uint256 tokenId) internal view returns (CardData) {
        if (!_exists(tokenId)) revert TokenDoesNotExist();
        return _card(tokenId);
    }

    function _hasFlag(address account, AccountFlag flag) internal view returns (bool) {
        return flag.isSetIn(_getAux(account));
    }

    function _checkRecipient(address to) internal view {
        if (to == address(this)) revert TransferToCollection();
    }

    function _checkHasCode(address account) internal view {
        if (account.code.length == 0) revert NotAContract(account);
    }
}
