// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IArbSys} from "../interfaces/external/IArbSys.sol";

/// @title The chain's own block numbers and hashes
/// @dev OpenZeppelin's `Blockhash` goes by `block.number`, which on Arbitrum is the parent chain's.
library Blocks {
    IArbSys private constant ARB_SYS = IArbSys(address(0x64));
    /// @dev EIP-2935. Arbitrum's version takes Arbitrum's numbers.
    address private constant HISTORY = 0x0000F90827F1C53a10cb7A02335B175320002935;
    uint256 private constant RECENT_BLOCKS = 256;

    function current() internal view returns (uint256) {
        return _isArbitrum() ? ARB_SYS.arbBlockNumber() : block.number;
    }

    /// @param number A past block.
    /// @return Zero if the chain no longer has it.
    function hashOf(uint256 number) internal view returns (bytes32) {
        if (current() - number <= RECENT_BLOCKS)
            return _isArbitrum() ? ARB_SYS.arbBlockHash(number) : blockhash(number);

        // Starving this call of gas can't pass for an expiry: the 64th that is left would pay for no write.
        (bool isKept, bytes memory answer) = HISTORY.staticcall(abi.encode(number));
        return isKept ? bytes32(answer) : bytes32(0);
    }

    /// @dev Arbitrum gives its precompiles a byte of code. BNB Chain has another precompile here, with none.
    function _isArbitrum() private view returns (bool) {
        return address(ARB_SYS).code.length != 0;
    }
}
