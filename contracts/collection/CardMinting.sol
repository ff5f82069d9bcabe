// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardMetadata} from "../interfaces/ICardMetadata.sol";
import {ICardMinting} from "../interfaces/ICardMinting.sol";
import {CardData, CardDataLib} from "../storage/CardData.sol";
import {Limits} from "../storage/Limits.sol";
import {NameRef} from "../storage/NameStore.sol";
import {CardMinters} from "./CardMinters.sol";
import {CardSupply} from "./CardSupply.sol";

abstract contract CardMinting is ICardMinting, CardMinters, CardSupply {
    NameRef private constant _NO_NAME = NameRef.wrap(0);
    uint16 private constant _FIRST_LEVEL = 1;

    /// @inheritdoc ICardMinting
    function mintCard(
        string calldata cardName,
        address account
    ) external onlyMinter returns (uint256 tokenId) {
        tokenId = _takeNextId();
        _mintOne(account, tokenId, _names.add(cardName));
        emit CardMinted(tokenId, account, cardName);
    }

    /// @inheritdoc ICardMinting
    function mint(address to) external onlyMinter returns (uint256 tokenId) {
        tokenId = _takeNextId();
        _mintUnnamed(to, tokenId);
    }

    /// @inheritdoc ICardMinting
    function mintWithId(address to, uint256 tokenId) external onlyMinter {
        if (_card(tokenId).wasMinted()) revert TokenIdTaken(tokenId);
        _takeChosenId(tokenId);
        _mintUnnamed(to, tokenId);
    }

    /// @inheritdoc ICardMinting
    function setLevel(uint256 tokenId, uint256 level) external onlyMinter {
        _setCard(tokenId, _existingCard(tokenId).withLevel(Limits.toLevel(level)));
        emit LevelSet(tokenId, level);
        emit ICardMetadata.MetadataUpdate(tokenId);
    }

    /// @inheritdoc ICardMinting
    function cards(uint256 tokenId) external view returns (string memory cardName, uint256 level) {
        CardData card = _existingCard(tokenId);
        return (_names.get(card.name()), card.level());
    }

    function _newCard(NameRef nameRef, uint16 level) internal view returns (CardData) {
        return CardDataLib.pack(nameRef, level, uint40(block.timestamp));
    }

    function _mintUnnamed(address to, uint256 tokenId) private {
        _mintOne(to, tokenId, _NO_NAME);
        emit CardMinted(tokenId, to, "");
    }

    /// @dev `tokenId` must come from `CardSupply`: nothing here checks that it is free.
    function _mintOne(address to, uint256 tokenId, NameRef nameRef) private {
        _checkRecipient(to);
        _mintAndSetExtraDataUnchecked(to, tokenId, CardData.unwrap(_newCard(nameRef, _FIRST_LEVEL)));
    }
}
