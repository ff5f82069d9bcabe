// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibString} from "solady/src/utils/LibString.sol";
import {IPackRenderer} from "./interfaces/IPackRenderer.sol";
import {WrapperArt} from "./packs/WrapperArt.sol";
import {DataUri} from "./renderer/DataUri.sol";
import {Json} from "./renderer/Json.sol";
import {Plate} from "./renderer/Plate.sol";

/// @title Draws wrappers and writes packs' metadata, wholly on chain
/// @notice Has no owner and no settings, so one renderer serves every collection's packs.
contract PackRenderer is IPackRenderer {
    /// @dev The cards' own plate, already encoded. See `DataUri`.
    address private immutable SVG_OPENING;
    address private immutable JSON_OPENING;

    constructor() {
        (SVG_OPENING, JSON_OPENING) = DataUri.storeOpenings(string.concat(Plate.engrave(), WrapperArt.die()));
    }

    /// @inheritdoc IPackRenderer
    function packURI(
        string calldata collectionName,
        string calldata packName,
        uint256 cardsPerPack
    ) external view returns (string memory) {
        string memory contents = WrapperArt.countCards(cardsPerPack);
        string memory members = string.concat(
            '"name":',
            Json.quote(packName),
            ',"description":',
            Json.quote(string.concat("A sealed pack of ", contents, " from ", collectionName, ".")),
            ',"decimals":0,"attributes":[{"trait_type":"Cards","value":',
            LibString.toString(cardsPerPack),
            "}]"
        );
        return
            DataUri.jsonWithSvg(
                JSON_OPENING,
                WrapperArt.draw(collectionName, packName, cardsPerPack),
                members
            );
    }

    /// @inheritdoc IPackRenderer
    function preview(
        string calldata collectionName,
        string calldata packName,
        uint256 cardsPerPack
    ) external view returns (string memory) {
        return DataUri.svg(SVG_OPENING, WrapperArt.draw(collectionName, packName, cardsPerPack));
    }
}
