// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibPRNG} from "solady/src/utils/LibPRNG.sol";

/// @title The choices that a name makes
library Seed {
    function from(string memory name) internal pure returns (LibPRNG.PRNG memory) {
        return LibPRNG.PRNG(uint256(keccak256(bytes(name))));
    }

    /// @notice The next choice, from `least` to `most` inclusive.
    function pick(LibPRNG.PRNG memory seed, uint256 least, uint256 most) internal pure returns (uint256) {
        unchecked {
            return least + (LibPRNG.next(seed) % (most - least + 1));
        }
    }
}
