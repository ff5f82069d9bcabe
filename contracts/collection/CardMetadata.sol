// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibString} from "solady/src/utils/LibString.sol";
import {ICardMetadata} from "../interfaces/ICardMetadata.sol";
import {CardFacts, Design, ICardRenderer} from "../interfaces/ICardRenderer.sol";
import {CardData} from "../storage/CardData.sol";
import {Limits} from "../storage/Limits.sol";
import {CardBase} from "./CardBase.sol";

abstract contract CardMetadata is ICardMetadata, CardBase {
    using LibString for LibString.StringStorage;

    /// @inheritdoc ICardMetadata
    address public renderer;

    /// @inheritdoc ICardMetadata
    bool public isMetadataFrozen;

    LibString.StringStorage private _name;
    LibString.StringStorage private _symbol;
    LibString.StringStorage private _description;
    LibString.StringStorage private _image;
    LibString.StringStorage private _baseURI;
    mapping(uint256 tokenId => LibString.StringStorage) private _ownURIs;

    modifier onlyOwnerUntilFrozen() {
        _checkOwnerUntilFrozen();
        _;
    }

    /// @inheritdoc ICardMetadata
    function setTokenURI(uint256 tokenId, string calldata uri) external onlyOwnerUntilFrozen {
        _existingCard(tokenId);
        _ownURIs[tokenId].setCalldata(uri);
        emit TokenURISet(tokenId, uri);
        emit MetadataUpdate(tokenId);
    }

    /// @inheritdoc ICardMetadata
    function changeBaseURI(string calldata uri, bool freeze) external onlyOwnerUntilFrozen {
        _baseURI.setCalldata(uri);
        emit BaseURISet(uri);
        _announceAllChanged();
        if (freeze) freezeMetadata();
    }

    /// @inheritdoc ICardMetadata
    function setRenderer(address newRenderer) external onlyOwnerUntilFrozen {
        _setRenderer(newRenderer);
        _announceAllChanged();
        emit ContractURIUpdated();
    }

    /// @inheritdoc ICardMetadata
    function setCollectionDetails(string calldata description, string calldata image) external onlyOwner {
        Limits.checkText(description, Limits.DESCRIPTION_BYTES);
        Limits.checkImageUrl(image);

        _description.setCalldata(description);
        _image.setCalldata(image);
        emit CollectionDetailsSet(description, image);
        emit ContractURIUpdated();
    }

    /// @inheritdoc ICardMetadata
    function contractURI() external view returns (string memory) {
        return ICardRenderer(renderer).contractURI(name(), symbol(), _description.get(), _image.get());
    }

    /// @inheritdoc ICardMetadata
    function collectionDetails() external view returns (string memory description, string memory image) {
        return (_description.get(), _image.get());
    }

    /// @inheritdoc ICardMetadata
    function ownTokenURI(uint256 tokenId) external view returns (string memory) {
        _existingCard(tokenId);
        return _ownURIs[tokenId].get();
    }

    /// @inheritdoc ICardMetadata
    function baseURI() external view returns (string memory) {
        return _baseURI.get();
    }

    /// @inheritdoc ICardMetadata
    function freezeMetadata() public onlyOwnerUntilFrozen {
        isMetadataFrozen = true;
        emit MetadataFrozen();
    }

    /// @notice The collection's name, which never changes.
    function name() public view override returns (string memory) {
        return _name.get();
    }

    /// @notice The collection's symbol, which never changes.
    function symbol() public view override returns (string memory) {
        return _symbol.get();
    }

    /// @notice The card's own URI, else the base URI and the id, else what the renderer makes. Reverts for
    /// an unknown or burned id.
    function tokenURI(uint256 tokenId) public view override returns (string memory) {
        CardData card = _existingCard(tokenId);
        if (!_ownURIs[tokenId].isEmpty()) return _ownURIs[tokenId].get();
        if (!_baseURI.isEmpty()) return LibString.concat(_baseURI.get(), LibString.toString(tokenId));

        string memory cardName = _names.get(card.name());
        CardFacts memory facts = CardFacts(name(), tokenId, cardName, card.level(), card.heldSince());
        return ICardRenderer(renderer).tokenURI(facts, _designOf(cardName));
    }

    function _setNameAndSymbol(string calldata name_, string calldata symbol_) internal {
        Limits.checkName(name_);
        Limits.checkText(symbol_, Limits.SYMBOL_BYTES);

        _name.setCalldata(name_);
        _symbol.setCalldata(symbol_);
    }

    function _setRenderer(address newRenderer) internal {
        _checkHasCode(newRenderer);
        renderer = newRenderer;
        emit RendererSet(newRenderer);
    }

    function _announceAllChanged() internal {
        emit BatchMetadataUpdate(0, type(uint256).max);
    }

    function _designOf(string memory cardName) internal view virtual returns (Design memory);

    function _checkOwnerUntilFrozen() private view {
        _checkOwner();
        if (isMetadataFrozen) revert MetadataIsFrozen();
    }
}
