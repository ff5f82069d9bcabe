// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibString} from "solady/src/utils/LibString.sol";
import {CardFacts, Design, ICardRenderer} from "./interfaces/ICardRenderer.sol";
import {CardArt} from "./renderer/CardArt.sol";
import {DataUri} from "./renderer/DataUri.sol";
import {Json} from "./renderer/Json.sol";
import {Plate} from "./renderer/Plate.sol";
import {Utf8} from "./renderer/Utf8.sol";

/// @title Draws cards and writes their metadata, wholly on chain
/// @notice Has no owner and no settings, so one renderer serves every collection.
contract CardRenderer is ICardRenderer {
    /// @dev Where the opening that all pictures share is kept, already encoded. See `DataUri`.
    address private immutable SVG_OPENING;
    address private immutable JSON_OPENING;

    constructor() {
        (SVG_OPENING, JSON_OPENING) = DataUri.storeOpenings(Plate.engrave());
    }

    /// @inheritdoc ICardRenderer
    function tokenURI(CardFacts calldata card, Design calldata design) external view returns (string memory) {
        (string memory collection, string memory title) = _names(card);
        string memory members = Json.cardMembers(collection, title, card, design);

        if (bytes(design.imageUrl).length != 0) return DataUri.jsonWithUrl(design.imageUrl, members);
        string memory art = CardArt.card(collection, title, card.level, design);
        return DataUri.jsonWithSvg(JSON_OPENING, art, members);
    }

    /// @inheritdoc ICardRenderer
    function preview(CardFacts calldata card, Design calldata design) external view returns (string memory) {
        (string memory collection, string memory title) = _names(card);
        return DataUri.svg(SVG_OPENING, CardArt.card(collection, title, card.level, design));
    }

    /// @inheritdoc ICardRenderer
    function contractURI(
        string calldata name,
        string calldata symbol,
        string calldata description,
        string calldata image
    ) external view returns (string memory) {
        string memory members = Json.collectionMembers(name, symbol, description);

        if (bytes(image).length != 0) return DataUri.jsonWithUrl(image, members);
        string memory art = CardArt.cover(Utf8.repair(name), Utf8.repair(symbol));
        return DataUri.jsonWithSvg(JSON_OPENING, art, members);
    }

    function _names(
        CardFacts calldata card
    ) private pure returns (string memory collection, string memory title) {
        collection = Utf8.repair(card.collectionName);
        title =
            bytes(card.name).length == 0
                ? string.concat(collection, " #", LibString.toString(card.tokenId))
                : Utf8.repair(card.name);
    }
}
