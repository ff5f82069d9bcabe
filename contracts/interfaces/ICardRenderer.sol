// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice One attribute of a design, such as "Suit": "Hearts".
struct Trait {
    string name;
    string value;
}

/// @notice What an issuer has said about every card of one name. Any field may be empty.
/// @param imageUrl An `https`, `ipfs` or `ar` URL that stands in for the whole card.
/// @param pictureType The media type of `picture`: PNG, JPEG, WebP or SVG.
/// @param picture At most 48,000 bytes, shown inside the card's frame.
struct Design {
    string description;
    Trait[] traits;
    string imageUrl;
    string pictureType;
    bytes picture;
}

/// @notice What a collection knows about one card.
/// @param name Any bytes. An empty name is shown as the collection's name and "#id".
/// @param heldSince When the holder's clock started, in Unix seconds.
struct CardFacts {
    string collectionName;
    uint256 tokenId;
    string name;
    uint256 level;
    uint256 heldSince;
}

/// @title Turns cards into metadata
/// @notice Whatever bytes go in, valid JSON and well-formed SVG come out, and text stays text.
interface ICardRenderer {
    /// @notice A card's metadata, as `data:application/json;base64,`.
    function tokenURI(CardFacts calldata card, Design calldata design) external view returns (string memory);

    /// @notice A card's picture, as `data:image/svg+xml;base64,`. The card need not exist.
    /// @dev Always drawn: a design's `imageUrl` is left aside.
    function preview(CardFacts calldata card, Design calldata design) external view returns (string memory);

    /// @notice A collection's ERC-7572 metadata, as `data:application/json;base64,`.
    /// @param image A URL, or empty for a picture drawn from the name.
    function contractURI(
        string calldata name,
        string calldata symbol,
        string calldata description,
        string calldata image
    ) external view returns (string memory);
}
