// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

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
        CardFacts memory facts = _withValidNames(card);
        string memory members = Json.cardMembers(facts, design);

        if (bytes(design.imageUrl).length != 0) return DataUri.jsonWithUrl(design.imageUrl, members);
        return DataUri.jsonWithSvg(JSON_OPENING, CardArt.card(facts, design), members);
    }

    /// @inheritdoc ICardRenderer
    function preview(CardFacts calldata card, Design calldata design) external view returns (string memory) {
        return DataUri.svg(SVG_OPENING, CardArt.card(_withValidNames(card), design));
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

    function _withValidNames(CardFacts calldata card) private pure returns (CardFacts memory facts) {
        facts = card;
        facts.collectionName = Utf8.repair(facts.collectionName);
        facts.name = Utf8.repair(facts.name);
    }
}
