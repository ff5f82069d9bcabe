// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Account} from "@openzeppelin/contracts/account/Account.sol";
import {ERC7821} from "@openzeppelin/contracts/account/extensions/draft-ERC7821.sol";
import {ERC4337Utils} from "@openzeppelin/contracts/account/utils/ERC4337Utils.sol";
import {IEntryPoint} from "@openzeppelin/contracts/interfaces/IERC4337.sol";
import {ERC1155Holder} from "@openzeppelin/contracts/token/ERC1155/utils/ERC1155Holder.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ERC721Holder} from "@openzeppelin/contracts/token/ERC721/utils/ERC721Holder.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {ERC7739} from "@openzeppelin/contracts/utils/cryptography/signers/draft-ERC7739.sol";
import {MultiSignerERC7913} from "@openzeppelin/contracts/utils/cryptography/signers/MultiSignerERC7913.sol";
import {IMemberAccount} from "../interfaces/IMemberAccount.sol";

/// @title The account of a member who has a passkey
/// @dev Members' addresses follow from this code, so what is deployed is the build that
/// runtime/accounts/factory-code.ts pins. A change here reaches no chain.
contract MemberAccount is
    IMemberAccount,
    Account,
    MultiSignerERC7913,
    ERC7821,
    ERC7739,
    ERC721Holder,
    ERC1155Holder
{
    uint256 private constant WALLET_BYTES = 20;
    uint256 private constant PASSKEY_BYTES = 84;

    address private immutable _factory = msg.sender;
    address private immutable _verifier;

    /// @dev The implementation must have a signer too. It gets the zero address, for which nobody can sign.
    constructor(
        address verifier
    ) EIP712("Keepsake Account", "1") MultiSignerERC7913(_listOf(abi.encodePacked(address(0))), 1) {
        _verifier = verifier;
    }

    /// @inheritdoc IMemberAccount
    function initialize(bytes32 x, bytes32 y) external {
        require(msg.sender == _factory, AccountUnauthorized(msg.sender));
        _addSigners(_listOf(abi.encodePacked(_verifier, x, y)));
        _setThreshold(1);
    }

    /// @inheritdoc IMemberAccount
    function addSigner(bytes calldata signer) external onlyEntryPointOrSelf {
        address named = address(bytes20(signer));
        bool isWallet = signer.length == WALLET_BYTES && named != address(0) && named != address(this);
        bool isPasskey = signer.length == PASSKEY_BYTES && named == _verifier;
        require(isWallet || isPasskey, UnusableSigner(signer));
        _addSigners(_listOf(signer));
    }

    /// @inheritdoc IMemberAccount
    function removeSigner(bytes calldata signer) external onlyEntryPointOrSelf {
        // The threshold of one must stay within reach, which is what keeps the last signer.
        _removeSigners(_listOf(signer));
    }

    /// @inheritdoc IMemberAccount
    function sendCard(address collection, uint256 tokenId, address to) external {
        require(_mayAct(msg.sender), AccountUnauthorized(msg.sender));
        IERC721(collection).safeTransferFrom(address(this), to, tokenId);
    }

    /// @notice EntryPoint 0.8, at its usual address.
    function entryPoint() public pure override returns (IEntryPoint) {
        return ERC4337Utils.ENTRYPOINT_V08;
    }

    function _erc7821AuthorizedExecutor(
        address caller,
        bytes32,
        bytes calldata
    ) internal view override returns (bool) {
        return _mayAct(caller);
    }

    function _mayAct(address caller) private view returns (bool) {
        return
            caller == address(entryPoint()) || caller == address(this) || isSigner(abi.encodePacked(caller));
    }

    function _listOf(bytes memory signer) private pure returns (bytes[] memory signers) {
        signers = new bytes[](1);
        signers[0] = signer;
    }
}
