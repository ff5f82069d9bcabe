// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice `quantity` cards of one name and level for one recipient.
/// @param nameIndex A position in the batch's list of names.
struct MintRow {
    address to;
    uint256 nameIndex;
    uint256 level;
    uint256 quantity;
}

/// @title Minting a long list exactly once, over many transactions
/// @notice A job is a list of cards under a key of the caller's choice. The collection remembers how many
/// of them are minted, so a batch that is sent twice, or out of order, reverts. Any minter may go on with it.
interface ICardBatchMinting {
    /// @notice A batch took `job` from `position` to `nextPosition`. Follows its cards' `Transfer`s.
    /// @dev Packed, because ABI-encoded rows would cost about 2,000 gas more for each card.
    /// @param previousBatchBlock The block of the batch before this one, of any job, or zero for the first.
    /// @param names The batch's names in order, each as one byte of length and then its bytes.
    /// @param cards A word for each card. From the high bits: recipient (160), id (64), level (16), and
    /// position in `names` (16).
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

    /// @notice The names take `length` bytes, with one more for each, and at most 24,575 are allowed.
    error BatchNamesTooLong(uint256 length);

    /// @notice Mints `rows` in order, under the next free ids. Minters only.
    /// @param position How many cards of `job` come before this batch.
    /// @param names The names that `rows` point to. List each once.
    /// @param skipped How many cards of `job` this batch passes over, such as those minted under another key.
    function mintBatch(
        bytes32 job,
        uint256 position,
        string[] calldata names,
        MintRow[] calldata rows,
        uint256 skipped
    ) external;

    /// @notice How many cards of `job` are minted or skipped.
    function jobPosition(bytes32 job) external view returns (uint256);

    /// @notice The block of the last batch of any job, or zero. With `previousBatchBlock`, it leads to
    /// every batch without a scan of the logs.
    function lastBatchBlock() external view returns (uint256);
}
