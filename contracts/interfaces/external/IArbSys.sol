// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What packs ask of Arbitrum's precompile at 0x64
interface IArbSys {
    /// @notice The number of the present block. There `block.number` is the parent chain's.
    function arbBlockNumber() external view returns (uint256);

    /// @notice The hash of one of the last 256 blocks. Reverts for any other.
    function arbBlockHash(uint256 blockNumber) external view returns (bytes32);
}
