// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Svg} from "./Svg.sol";

/// @title What is the same on every card
/// @dev Opens the SVG and defines shapes, which `CardArt` inks. It runs once, at deployment, so a byte
/// here costs `tokenURI` next to nothing. `#arc` and `#edge` come later, from `Rosette`.
library Plate {
    function engrave() internal pure returns (string memory) {
        return
            string.concat(
                '<svg xmlns="http://www.w3.org/2000/svg" width="500" height="700" viewBox="0 0 500 700" '
                'font-family="Georgia,Times New Roman,serif" text-anchor="middle">'
                "<style>text{unicode-bidi:plaintext;font-variant-numeric:lining-nums}"
                ".small{font-size:19px;font-variant-caps:small-caps;letter-spacing:2px}</style><defs>",
                _foils(),
                _frame(),
                _repeats(),
                _ornaments(),
                "</defs>"
            );
    }

    function _foils() private pure returns (string memory) {
        return
            string.concat(
                _foil("copper", "#96532e", "#f7c9a3", "#bd7846"),
                _foil("silver", "#8b94a1", "#fbfdff", "#b3bbc6"),
                _foil("gold", "#b98a2c", "#fff0b3", "#d9aa45"),
                _foil("prism", "#8fd8f5", "#f9b8e8", "#fdf0a8")
            );
    }

    function _foil(
        string memory id,
        string memory first,
        string memory second,
        string memory third
    ) private pure returns (string memory) {
        return
            string.concat(
                '<linearGradient id="',
                id,
                '" gradientUnits="userSpaceOnUse" x1="-130" y1="-145" x2="40" y2="45" spreadMethod="reflect">'
                '<stop stop-color="',
                first,
                '"/><stop offset=".55" stop-color="',
                third,
                '"/><stop offset="1" stop-color="',
                second,
                '"/></linearGradient>'
            );
    }

    /// @dev `#border` takes its foil from `fill` and its ink from `color`.
    function _frame() private pure returns (string memory) {
        return
            '<pattern id="lace" width="20" height="10" patternUnits="userSpaceOnUse">'
            '<path d="M0 0C8 0 12 10 20 10M0 10C8 10 12 0 20 0M0 5Q10-4 20 5Q10 14 0 5" '
            'fill="none" stroke="#210" stroke-width=".6"/></pattern>'
            '<g id="border"><rect width="500" height="700" rx="26"/>'
            '<rect x="10" y="10" width="480" height="680" rx="17" fill="currentColor" fill-opacity=".1" stroke="currentColor"/>'
            '<rect x="10" y="10" width="480" height="680" rx="17" fill="url(#lace)" opacity=".45"/>'
            '<rect x="26" y="26" width="448" height="648" rx="8" stroke="currentColor"/></g>'
            '<rect id="stock" x="30" y="30" width="440" height="640" rx="5"/>'
            '<path id="rules" d="M30 66h440v1H30zM30 513h440v1H30zM54 647h84l6-4 6 4.5-6 4.5-6-4H54z'
            'M446 647h-84l-6-4-6 4.5 6 4.5 6-4h84z"/>';
    }

    function _repeats() private pure returns (string memory) {
        string memory ripples = string.concat(
            Svg.double("ring", "arc", "scale(-1 1)"),
            Svg.double("r2", "ring", "scale(.96)"),
            Svg.double("r4", "r2", "scale(.922)"),
            Svg.double("r8", "r4", "scale(.849)"),
            Svg.double("r16", "r8", "scale(.721)"),
            '<use id="ripples" href="#r16" transform="scale(1.95)" stroke-width="2.4" opacity=".38"/>'
        );
        string memory petals = string.concat(
            Svg.double("petal", "edge", "scale(-1 1)"),
            Svg.double("p2", "petal", "rotate(180)"),
            Svg.double("p4", "p2", "rotate(90)"),
            '<g id="petals" stroke-width="6.5"><use href="#p4"/>',
            Svg.use("p4", "rotate(30)"),
            Svg.use("p4", "rotate(60)"),
            "</g>"
        );
        return string.concat(ripples, petals);
    }

    function _ornaments() private pure returns (string memory) {
        return
            string.concat(
                '<rect id="window" x="-1100" y="-1100" width="2200" height="2200"/>'
                '<use id="rim" href="#ring" transform="scale(1.045)" stroke-width="10"/>'
                '<circle id="rays" r="1320" stroke-width="600" stroke-dasharray="5.5 63.615" opacity=".45"/>'
                '<g id="medallion"><circle r="265" stroke-width="10"/>'
                '<circle r="232" stroke-width="12" stroke-linecap="round" stroke-dasharray="0 30.37"/></g>'
                '<path id="star" d="M915 800q8 107 115 115q-107 8-115 115q-8-107-115-115q107-8 115-115'
                "M1010 670q4 36 40 40q-36 4-40 40q-4-36-40-40q36-4 40-40"
                'M710 970q4 36 40 40q-36 4-40 40q-4-36-40-40q36-4 40-40"/>',
                Svg.double("s2", "star", "rotate(90)"),
                Svg.double("stars", "s2", "rotate(180)")
            );
    }
}
