// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DynamicBufferLib} from "solady/src/utils/DynamicBufferLib.sol";
import {LibString} from "solady/src/utils/LibString.sol";
import {CardFacts, Design, Trait} from "../interfaces/ICardRenderer.sol";
import {titleOf} from "./Title.sol";
import {Utf8} from "./Utf8.sol";

/// @title The members of a metadata object, other than its image
library Json {
    using DynamicBufferLib for DynamicBufferLib.DynamicBuffer;
    using LibString for uint256;

    /// @param card Its names must be valid UTF-8.
    function cardMembers(
        CardFacts memory card,
        Design calldata design
    ) internal pure returns (string memory) {
        string memory description =
            bytes(design.description).length == 0
                ? _escape(
                    string.concat(
                        "A card from ",
                        card.collectionName,
                        ". It remembers how long it has been kept."
                    )
                )
                : quote(design.description);

        return
            string.concat(
                '"name":',
                _escape(titleOf(card, card.collectionName)),
                ',"description":',
                description,
                ',"attributes":[{"trait_type":"Level","value":',
                card.level.toString(),
                '},{"trait_type":"Held since","display_type":"date","value":',
                card.heldSince.toString(),
                "}",
                _traits(design.traits),
                "]"
            );
    }

    function collectionMembers(
        string calldata name,
        string calldata symbol,
        string calldata description
    ) internal pure returns (string memory) {
        return
            string.concat(
                '"name":',
                quote(name),
                ',"symbol":',
                quote(symbol),
                ',"description":',
                quote(description)
            );
    }

    /// @notice Any bytes, as a JSON string.
    function quote(string memory text) internal pure returns (string memory) {
        return _escape(Utf8.repair(text));
    }

    function _traits(Trait[] calldata traits) private pure returns (string memory) {
        DynamicBufferLib.DynamicBuffer memory json;
        for (uint256 i; i < traits.length; ++i) {
            Trait calldata trait = traits[i];
            json.p(
                bytes(
                    string.concat(',{"trait_type":', quote(trait.name), ',"value":', quote(trait.value), "}")
                )
            );
        }
        return json.s();
    }

    function _escape(string memory validText) private pure returns (string memory) {
        return LibString.escapeJSON(validText, true);
    }
}
