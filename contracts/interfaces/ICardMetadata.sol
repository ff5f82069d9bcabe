// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Where metadata comes from (ERC-4906, ERC-7572)
/// @notice `tokenURI` is the card's own URI, else the base URI and the id, else what the renderer makes.
interface ICardMetadata {
    /// @notice A card's level, clock or own URI changed (ERC-4906).
    event MetadataUpdate(uint256 _tokenId);

    /// @notice The base URI, the renderer or a design changed (ERC-4906). Always spans every id.
    event BatchMetadataUpdate(uint256 _fromTokenId, uint256 _toTokenId);

    /// @notice What `contractURI` returns changed (ERC-7572).
    event ContractURIUpdated();

    /// @notice A card's own URI was set, or cleared with an empty string.
    event TokenURISet(uint256 indexed tokenId, string uri);

    /// @notice The base URI was set, or cleared with an empty string.
    event BaseURISet(string uri);

    /// @notice The renderer was set. Also emitted on creation.
    event RendererSet(address renderer);

    /// @notice The collection's description and image were set.
    event CollectionDetailsSet(string description, string image);

    /// @notice The base URI, cards' own URIs, designs and the renderer are locked for good.
    event MetadataFrozen();

    /// @notice The change is locked by freezing.
    error MetadataIsFrozen();

    /// @notice Gives a card a URI of its own; an empty string clears it. Owner only, until frozen.
    function setTokenURI(uint256 tokenId, string calldata uri) external;

    /// @notice Sets the base URI, and then freezes if asked; an empty string clears it. Owner only, until frozen.
    function changeBaseURI(string calldata uri, bool freeze) external;

    /// @notice Sets the contract that draws the cards. Owner only, until frozen.
    function setRenderer(address newRenderer) external;

    /// @notice Locks the base URI, cards' own URIs, designs and the renderer for good. Owner only.
    function freezeMetadata() external;

    /// @notice Sets what `contractURI` says. Freezing does not lock it. Owner only.
    /// @param description At most 2,000 bytes.
    /// @param image An `https`, `ipfs` or `ar` URL of at most 512 bytes, or empty for a drawn picture.
    function setCollectionDetails(string calldata description, string calldata image) external;

    /// @notice The collection's own metadata, as the renderer makes it.
    function contractURI() external view returns (string memory);

    /// @notice The collection's description and image, as they were set.
    function collectionDetails() external view returns (string memory description, string memory image);

    /// @notice A card's own URI, or an empty string. Reverts for an unknown or burned id.
    function ownTokenURI(uint256 tokenId) external view returns (string memory);

    /// @notice The base URI, or an empty string.
    function baseURI() external view returns (string memory);

    /// @notice The contract that draws the cards.
    function renderer() external view returns (address);

    /// @notice Whether the metadata is frozen.
    function isMetadataFrozen() external view returns (bool);
}
