// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibPRNG} from "solady/src/utils/LibPRNG.sol";
import {LibString} from "solady/src/utils/LibString.sol";
import {Seed} from "./Seed.sol";
import {Svg} from "./Svg.sol";

/// @title The curves that a name engraves
/// @dev Works like a rose engine: one wavy ring is cut over and over, each time a little smaller and
/// a little turned. The centre is the origin, and the window reaches 1,100 units to each side.
library Rosette {
    using LibString for int256;
    using LibString for uint256;
    using Seed for LibPRNG.PRNG;

    int256 private constant RADIUS = 960;
    int256 private constant ONE = 10_000;

    /// @notice Defines `#arc`, the right half of the plate's `#ring`.
    function arc(LibPRNG.PRNG memory seed, uint256 lobes) internal pure returns (string memory path) {
        int256 depth = int256(seed.pick(90, 260));
        // The length of the curve's handles, as a share of the radius: short ones make pointed lobes.
        int256 handle = int256(seed.pick(6_000, 21_000) / lobes);
        int256 steps = int256(lobes);

        path = string.concat('<path id="arc" d="M0-960C', ((RADIUS * handle) / ONE).toString(), "-960 ");
        unchecked {
            for (int256 step = 1; step <= steps; ++step) {
                int256 radius = step % 2 == 0 ? RADIUS : RADIUS - depth;
                int256 x = (radius * _sine(step, steps)) / ONE;
                int256 y = (radius * _sine(2 * step - steps, 2 * steps)) / ONE;
                string memory control = _point(x + (y * handle) / ONE, y - (x * handle) / ONE);
                path = string.concat(path, control, " ", _point(x, y), step == steps ? '"/>' : "S");
            }
        }
    }

    /// @notice Defines `#band`: sixteen rings that spiral inwards.
    function band(LibPRNG.PRNG memory seed, uint256 lobes) internal pure returns (string memory markup) {
        uint256 tenthsOfDegree = seed.pick(100, 340) / lobes;
        uint256 thousandths = seed.pick(970, 981);

        string[5] memory ids = ["ring", "b2", "b4", "b8", "band"];
        for (uint256 i; i < 4; ++i) {
            string memory transform = string.concat(
                "rotate(",
                tenthsOfDegree.toString(),
                "e-1)scale(.",
                thousandths.toString(),
                ")"
            );
            markup = string.concat(markup, Svg.double(ids[i + 1], ids[i], transform));
            tenthsOfDegree *= 2;
            thousandths = (thousandths * thousandths + 500) / 1000;
        }
    }

    /// @notice A second band: mirrored, it weaves a lattice; turned by half a lobe, a whirl.
    function counterBand(LibPRNG.PRNG memory seed, uint256 lobes) internal pure returns (string memory) {
        bool isWhirl = seed.pick(0, 3) == 0;
        return
            Svg.use(
                "band",
                isWhirl ? string.concat("rotate(", (180 / lobes).toString(), ")") : "scale(-1 1)"
            );
    }

    /// @notice Defines `#edge`, one side of the petal that the plate repeats.
    function petalEdge(LibPRNG.PRNG memory seed) internal pure returns (string memory) {
        string memory belly = _point(int256(seed.pick(130, 420)), int256(seed.pick(300, 500)));
        string memory shoulder = _point(int256(seed.pick(0, 460)) - 160, int256(seed.pick(500, 680)));
        string memory tip = seed.pick(600, 780).toString();
        return string.concat('<path id="edge" d="M0 270C', belly, " ", shoulder, " 0 ", tip, '"/>');
    }

    /// @notice One of the plate's arrangements of petals.
    function flower(LibPRNG.PRNG memory seed) internal pure returns (string memory) {
        string[4] memory second = ["rotate(15)", "rotate(15)scale(.76)", "scale(.88)", "rotate(15)scale(.9)"];
        return string.concat('<use href="#petals"/>', Svg.use("petals", second[seed.pick(0, 3)]));
    }

    /// @dev Bhaskara's approximation of sin(pi * part / whole), good to a third of a printed line.
    function _sine(int256 part, int256 whole) private pure returns (int256) {
        unchecked {
            int256 size = part < 0 ? -part : part;
            return (16 * ONE * part * (whole - size)) / (5 * whole * whole - 4 * size * (whole - size));
        }
    }

    function _point(int256 x, int256 y) private pure returns (string memory) {
        return string.concat(x.toString(), " ", y.toString());
    }
}
