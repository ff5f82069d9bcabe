// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibPRNG} from "solady/src/utils/LibPRNG.sol";
import {LibString} from "solady/src/utils/LibString.sol";
import {Seed} from "./Seed.sol";

/// @notice The four inks of one name, as CSS colours.
struct Palette {
    string ground;
    string shadow;
    string light;
    string accent;
}

library LibPalette {
    using LibString for uint256;
    using Seed for LibPRNG.PRNG;

    uint256 private constant GOLD = 42;
    uint256 private constant CORAL = 20;

    function mix(LibPRNG.PRNG memory seed) internal pure returns (Palette memory) {
        // From green through blue and red to amber: the yellows between turn to mud when dark.
        uint256 hue = seed.pick(145, 392);
        uint256 accentHue = [GOLD, GOLD, CORAL, hue + 45, hue + 180, hue + 315][seed.pick(0, 5)];
        uint256 saturation = seed.pick(45, 75);
        // Greens look lighter than other hues of the same lightness.
        uint256 lightness = hue < 195 ? seed.pick(19, 26) : seed.pick(24, 34);

        return
            Palette({
                ground: _hsl(hue, saturation, lightness),
                shadow: _hsl(hue - 10, saturation, 11),
                light: _hsl(hue, 85, 85),
                accent: _hsl(accentHue, 92, 76)
            });
    }

    function _hsl(uint256 hue, uint256 saturation, uint256 lightness) private pure returns (string memory) {
        return
            string.concat(
                "hsl(",
                (hue % 360).toString(),
                ",",
                saturation.toString(),
                "%,",
                lightness.toString(),
                "%)"
            );
    }
}
