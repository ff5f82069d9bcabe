// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {IERC2981} from "@openzeppelin/contracts/interfaces/IERC2981.sol";
import {IERC721Metadata} from "@openzeppelin/contracts/token/ERC721/extensions/IERC721Metadata.sol";
import {LibCall} from "solady/src/utils/LibCall.sol";
import {ICardFiltering} from "./interfaces/ICardFiltering.sol";
import {ICardMetadata} from "./interfaces/ICardMetadata.sol";
import {IPackRenderer} from "./interfaces/IPackRenderer.sol";
import {PackOpenings} from "./packs/PackOpenings.sol";
import {PackSales} from "./packs/PackSales.sol";
import {Pack} from "./packs/PackTypes.sol";

/// @title Sealed packs that open into the cards of one collection
/// @notice Each concern is a contract in `packs/`. This one makes the token follow its collection.
contract CardPacks is PackSales, PackOpenings {
    /// @notice What draws the wrappers.
    IPackRenderer public immutable renderer;

    constructor(IPackRenderer packRenderer) {
        renderer = packRenderer;
    }

    function owner() external view returns (address) {
        return Ownable(collection()).owner();
    }

    function name() external view returns (string memory) {
        return string.concat(_collectionName(), " Packs");
    }

    function contractURI() external view returns (string memory) {
        return ICardMetadata(collection()).contractURI();
    }

    function royaltyInfo(
        uint256 packId,
        uint256 salePrice
    ) external view returns (address receiver, uint256 amount) {
        return IERC2981(collection()).royaltyInfo(packId, salePrice);
    }

    /// @notice Moves packs of one kind, unless the caller is an operator that the collection filters.
    function safeTransferFrom(
        address from,
        address to,
        uint256 id,
        uint256 amount,
        bytes calldata data
    ) public override {
        if (msg.sender != from) _requireAllowed(msg.sender);
        super.safeTransferFrom(from, to, id, amount, data);
    }

    /// @notice Moves packs of several kinds, unless the caller is an operator that the collection filters.
    function safeBatchTransferFrom(
        address from,
        address to,
        uint256[] calldata ids,
        uint256[] calldata amounts,
        bytes calldata data
    ) public override {
        if (msg.sender != from) _requireAllowed(msg.sender);
        super.safeBatchTransferFrom(from, to, ids, amounts, data);
    }

    /// @notice Lets `operator` move all the caller's packs, unless the collection filters it. False revokes.
    function setApprovalForAll(address operator, bool isApproved) public override {
        if (isApproved) _requireAllowed(operator);
        super.setApprovalForAll(operator, isApproved);
    }

    /// @notice A kind's metadata and wrapper, as `data:application/json;base64,`. It never changes.
    function uri(uint256 id) public view override returns (string memory) {
        Pack storage pack = _packAt(id);
        return renderer.packURI(_collectionName(), pack.name, pack.cardsPerPack);
    }

    /// @notice ERC-165: ERC-1155, its metadata extension, and ERC-2981.
    function supportsInterface(bytes4 interfaceId) public view override returns (bool) {
        return interfaceId == type(IERC2981).interfaceId || super.supportsInterface(interfaceId);
    }

    function _requireAllowed(address operator) private view {
        (bool allowed, bytes memory reason) = ICardFiltering(collection()).checkOperator(operator);
        if (!allowed) LibCall.bubbleUpRevert(reason);
    }

    function _collectionName() private view returns (string memory) {
        return IERC721Metadata(collection()).name();
    }
}
