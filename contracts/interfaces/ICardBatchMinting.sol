// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {MintRow} from "../storage/MintRow.sol";

/// @title Minting a long list exactly once, over many transactions
/// @notice A job is a list of cards under a key of the caller's choice. The collection remembers how many
/// of them are minted, so a batch that is sent twice, or out of order, reverts. Any minter may go on with it.
interface ICardBatchMinting {
    /// @notice A batch took `job` from `position` to `nextPosition`. Follows its cards' `Transfer`s.
    /// @param previousBatchBlock The block of the batch before this one, of any job, or zero for the first.
    /// @param names As given to `mintBatch`.
    /// @param cards A word for each card: its row, with its id in place of the quantity.
    event BatchMinted(
        bytes32 indexed job,
        uint256 position,
        uint256 nextPosition,
        uint256 previousBatchBlock,
        bytes names,
        uint256[] cards
    );

    /// @notice The batch starts at `given`, but `job` left off at `expected`.
    error WrongJobPosition(bytes32 job, uint256 given, uint256 expected);

    /// @notice The batch has no rows.
    error EmptyBatch();

    /// @notice Row `row`, counted from 0, has a quantity of zero or points past the list of names.
    error InvalidRow(uint256 row);

    /// @notice The last name in the list is shorter than its length says.
    error TruncatedNames();

    /// @notice The list of names takes `length` bytes, and at most 24,575 are allowed.
    error BatchNamesTooLong(uint256 length);

    /// @notice Mints `rows` in order, under the next free ids. Minters only.
    /// @param position How many cards of `job` come before this batch.
    /// @param names The names that `rows` point to, each as one byte of length and then its bytes.
    /// @param rows From the high bits: recipient (160), quantity (64), level (16), position in `names` (16).
    /// @param skipped How many cards of `job` this batch passes over, such as those minted under another key.
    function mintBatch(
        bytes32 job,
        uint256 position,
        bytes calldata names,
        MintRow[] calldata rows,
        uint256 skipped
    ) external;

    /// @notice How many cards of `job` are minted or skipped.
    function jobPosition(bytes32 job) external view returns (uint256);

    /// @notice The block of the last batch of any job, or zero. With `previousBatchBlock`, it leads to
    /// every batch without a scan of the logs.
    function lastBatchBlock() external view returns (uint256);
}
