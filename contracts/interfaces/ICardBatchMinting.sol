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
    /// @notice Cards were minted, the first of them at `position` in `job`. Follows their `Transfer`s.
    /// @dev Packed, because ABI-encoded rows would cost about 2,000 gas more for each card.
    /// @param previousBlock The block of the job's batch before this one, or zero for the first.
    /// @param names The batch's names in order, each as one byte of length and then its bytes.
    /// @param cards A word for each card. From the high bits: recipient (160), id (64), level (16), and
    /// position in `names` (16).
    event BatchMinted(
        bytes32 indexed job,
        uint256 position,
        uint256 previousBlock,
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
    function mintBatch(
        bytes32 job,
        uint256 position,
        string[] calldata names,
        MintRow[] calldata rows
    ) external;

    /// @notice How many cards of `job` are minted.
    function jobPosition(bytes32 job) external view returns (uint256);

    /// @notice The block of the last batch of `job`, or zero. With `previousBlock`, it leads to every
    /// batch without a scan of the logs.
    function jobLastBlock(bytes32 job) external view returns (uint256);
}
