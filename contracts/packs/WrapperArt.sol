// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibPRNG} from "solady/src/utils/LibPRNG.sol";
import {LibString} from "solady/src/utils/LibString.sol";
import {Characters, LibCharacters} from "../renderer/Characters.sol";
import {Lettering} from "../renderer/Lettering.sol";
import {LibPalette, Palette} from "../renderer/Palette.sol";
import {Rosette} from "../renderer/Rosette.sol";
import {Seed} from "../renderer/Seed.sol";
import {Svg} from "../renderer/Svg.sol";
import {Utf8} from "../renderer/Utf8.sol";

/// @title A pack's wrapper, layer by layer: a foil pouch, engraved from its name as a card is
/// @dev Continues the SVG that `Plate` opens, 500 by 700 units, and closes it.
library WrapperArt {
    using LibString for string;
    using Seed for LibPRNG.PRNG;

    /// @notice What is the same on every wrapper: its outline, its crimped seams and its sheen.
    function die() internal pure returns (string memory) {
        return
            string.concat(
                '<defs><clipPath id="pouch"><path d="M10 12',
                LibString.repeat("l10-10 10 10", 24),
                "V62q-8 14-8 40V598q0 26 8 40V688",
                LibString.repeat("l-10 10-10-10", 24),
                'V638q8-14 8-40V102q0-26-8-40z"/></clipPath>'
                '<linearGradient id="sheen"><stop stop-opacity=".5"/><stop offset=".1" stop-opacity="0"/>'
                '<stop offset=".1" stop-color="#fff" stop-opacity="0"/>'
                '<stop offset=".17" stop-color="#fff" stop-opacity=".2"/>'
                '<stop offset=".34" stop-color="#fff" stop-opacity="0"/>'
                '<stop offset=".84" stop-opacity="0"/><stop offset="1" stop-opacity=".55"/></linearGradient>'
                '<g id="seams"><path d="M0 0h500v62H0zM0 638h500v62H0z" fill="url(#gold)"/>'
                '<path d="M0 28h500M0 672h500" stroke="#530" stroke-width="56" stroke-dasharray="2 4" opacity=".3"/>'
                '<path d="M0 76h500" stroke="#ffe49a" stroke-width="1.5" stroke-dasharray="7 6" opacity=".7"/>'
                '<rect width="500" height="700" fill="url(#sheen)"/></g></defs>'
            );
    }

    function draw(
        string memory collectionName,
        string memory packName,
        uint256 cards
    ) internal pure returns (string memory) {
        string memory title = Utf8.repair(packName);
        Characters memory name = LibCharacters.read(title, type(uint256).max);
        LibPRNG.PRNG memory seed = Seed.from(title);
        Palette memory inks = LibPalette.mix(seed);

        return
            string.concat(
                '<g clip-path="url(#pouch)"><rect width="500" height="700" fill="',
                inks.ground,
                '"/>',
                _engraving(seed, inks, name),
                _label(inks, Lettering.shorten(Utf8.repair(collectionName)), name, cards),
                '<use href="#seams"/></g></svg>'
            );
    }

    function countCards(uint256 cards) internal pure returns (string memory) {
        return string.concat(LibString.toString(cards), cards == 1 ? " card" : " cards");
    }

    function _engraving(
        LibPRNG.PRNG memory seed,
        Palette memory inks,
        Characters memory name
    ) private pure returns (string memory) {
        uint256 lobes = seed.pick(5, 12);
        string memory curves = string.concat(
            Rosette.arc(seed, lobes),
            Rosette.petalEdge(seed),
            Rosette.band(seed, lobes)
        );
        string memory rosette = string.concat(
            Svg.stroked(inks.light, '<use href="#ripples"/><use href="#band"/>'),
            Svg.stroked("#ffe49a", Rosette.counterBand(seed, lobes)),
            Svg.stroked(inks.accent, Rosette.flower(seed))
        );
        return
            string.concat(
                '<g transform="translate(250 296)scale(.16)" fill="none" stroke-width="5.5"><defs>',
                curves,
                "</defs>",
                rosette,
                '<g stroke="#ffe49a"><use href="#rim"/><use href="#rays"/><use href="#medallion" fill="',
                inks.shadow,
                '"/></g><g fill="#ffe49a">',
                Lettering.monogram(name),
                "</g></g>"
            );
    }

    /// @dev The inner `svg` clips the title, should a font be far wider than expected.
    function _label(
        Palette memory inks,
        string memory heading,
        Characters memory name,
        uint256 cards
    ) private pure returns (string memory) {
        return
            string.concat(
                '<path d="M-2 60h504v62H-2zM-2 474h504v166H-2z" stroke="url(#gold)" stroke-width="2" fill="',
                inks.shadow,
                '"/><g fill="url(#gold)"><text class="small" x="250" y="106">',
                heading.escapeHTML(),
                '</text><text class="small" x="250" y="620">',
                countCards(cards),
                '</text><svg x="32" y="480" width="436" height="122" viewBox="-218 -61 436 122">',
                Lettering.title(name),
                "</svg></g>"
            );
    }
}
