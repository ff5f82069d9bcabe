// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Drop, DropKind, DropTerms, Payment} from "../drops/DropTypes.sol";
import {IRewardErrors} from "./IRewardErrors.sol";

/// @title Cards that people claim for themselves
/// @notice One contract serves every collection that has made it a minter. You may assume that:
/// - a drop's terms never change, and it never mints beyond its total or its limit per wallet;
/// - a drop mints only while the account that created it owns the collection;
/// - a claim takes exactly its `payment`, only from its sender, and hands it to the payout address at once.
/// @dev Allowlist and link drops have a list: of wallets, or of the addresses of the links' keys. Its root
/// is that of OpenZeppelin's standard Merkle tree of `(bytes32 listScope, address entry)`.
interface ICardDrops is IRewardErrors {
    event DropCreated(
        address indexed collection,
        uint256 indexed dropId,
        address indexed issuer,
        DropTerms terms
    );
    event ListPublished(address indexed collection, uint256 indexed dropId, uint256 published);
    event DropClosed(address indexed collection, uint256 indexed dropId);
    event Claimed(
        address indexed collection,
        uint256 indexed dropId,
        address indexed recipient,
        uint256 tokenId
    );

    error UnexpectedDropId(uint256 dropId, uint256 next);
    error DropNameTooLong(uint256 length);
    error InvalidWindow(uint256 opensAt, uint256 closesAt);
    error ZeroLimit();
    error InvalidPayout(address payout);
    error InvalidCurrency(address currency);
    /// @notice The terms lack a list or a holding time that this kind needs, or have one that it doesn't use.
    error TermsDoNotFitKind(DropKind kind);
    error ListOutOfOrder(uint256 offset, uint256 published);
    error InvalidListPart(uint256 length, uint256 entriesLeft);

    error UnknownDrop(address collection, uint256 dropId);
    error WrongDropKind(DropKind kind);
    error DropIsClosed();
    error DropNotOpenYet(uint256 opensAt);
    error DropHasEnded(uint256 closesAt);
    error ListIncomplete(uint256 published, uint256 listSize);
    error NothingToClaim();
    error DropTotalExceeded(uint256 left);
    error WalletLimitExceeded(address recipient, uint256 left);
    error NotOnList(address entry);
    error LinkAlreadyUsed(address key);
    error CardDoesNotCount(uint256 tokenId, address account);
    error CardHeldTooBriefly(uint256 tokenId, uint256 eligibleAt);
    error CardAlreadyUsed(uint256 tokenId);

    error WrongPayment(address currency, uint256 amount);
    error WrongValue(uint256 sent, uint256 due);
    error PayoutRefused(address payout);
    error TokenTransferFailed(address currency);
    /// @notice The token moved another amount than the price, as one that keeps a fee does.
    error InexactTransfer(uint256 due, uint256 paid, uint256 received);

    /// @notice Creates a drop. Only for the collection's owner.
    /// @param dropId Must be `dropCount(collection)`. Lists and links are made for one id beforehand.
    /// @param listStart The first entries of the list, as for `publishList`. May be empty.
    function createDrop(
        address collection,
        uint256 dropId,
        DropTerms calldata terms,
        bytes calldata listStart
    ) external;

    /// @notice Appends to a drop's list. Claims begin once it is whole. Only for the drop's issuer.
    /// @dev Nothing here checks the entries against the root: readers do.
    /// @param offset How many entries are published already, so that no part goes in twice.
    /// @param entries Addresses, packed at 20 bytes each.
    function publishList(address collection, uint256 dropId, uint256 offset, bytes calldata entries) external;

    /// @notice Ends a drop for good. Only for the collection's owner, whoever created the drop.
    function closeDrop(address collection, uint256 dropId) external;

    /// @notice Claims from a drop that is open to anyone.
    function claim(
        address collection,
        uint256 dropId,
        uint256 quantity,
        Payment calldata payment
    ) external payable;

    /// @notice Claims from an allowlist that has the sender on it.
    function claimWithProof(
        address collection,
        uint256 dropId,
        uint256 quantity,
        bytes32[] calldata proof,
        Payment calldata payment
    ) external payable;

    /// @notice Spends a link on one card for `recipient`. Anyone may send it, and the sender pays.
    /// @param signature By the link's key, of the EIP-712 `Claim(address collection,uint256 dropId,address recipient)`.
    /// @param proof That the key's address is on the drop's list.
    function claimWithLink(
        address collection,
        uint256 dropId,
        address recipient,
        bytes calldata signature,
        bytes32[] calldata proof,
        Payment calldata payment
    ) external payable;

    /// @notice Claims one card for each of `tokenIds`, which must have counted for the sender long enough.
    /// @dev A card earns once in a drop, whoever holds it later. The drop's own cards earn nothing in it.
    function claimWithCards(
        address collection,
        uint256 dropId,
        uint256[] calldata tokenIds,
        Payment calldata payment
    ) external payable;

    /// @notice How many drops a collection has had. Their ids count from 0.
    function dropCount(address collection) external view returns (uint256);

    function getDrop(address collection, uint256 dropId) external view returns (Drop memory);

    /// @notice The drops from `firstId` on: `count` of them, or as many as there are.
    function getDrops(
        address collection,
        uint256 firstId,
        uint256 count
    ) external view returns (Drop[] memory);

    /// @notice One page of packed entries, counting from 0. Empty past the last page.
    function listPage(address collection, uint256 dropId, uint256 page) external view returns (bytes memory);

    /// @notice `keccak256(abi.encode(chainid, this, collection, dropId))`, which ties a proof to one drop.
    function listScope(address collection, uint256 dropId) external view returns (bytes32);

    function claimedBy(address collection, uint256 dropId, address recipient) external view returns (uint256);

    function isLinkUsed(address collection, uint256 dropId, address key) external view returns (bool);

    function areCardsUsed(
        address collection,
        uint256 dropId,
        uint256[] calldata tokenIds
    ) external view returns (bool[] memory);
}
