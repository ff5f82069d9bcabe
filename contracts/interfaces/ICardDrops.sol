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
    /// @notice A drop was created.
    event DropCreated(
        address indexed collection,
        uint256 indexed dropId,
        address indexed issuer,
        DropTerms terms
    );
    /// @notice A list has grown to `published` entries.
    event ListPublished(address indexed collection, uint256 indexed dropId, uint256 published);
    /// @notice The collection's owner ended a drop.
    event DropClosed(address indexed collection, uint256 indexed dropId);
    /// @notice One card was claimed.
    event Claimed(
        address indexed collection,
        uint256 indexed dropId,
        address indexed recipient,
        uint256 tokenId
    );

    /// @notice The collection's next drop has the id `next`.
    error UnexpectedDropId(uint256 dropId, uint256 next);
    /// @notice A card's name has at most 128 bytes.
    error DropNameTooLong(uint256 length);
    /// @notice A window must close after it opens, and in the future.
    error InvalidWindow(uint256 opensAt, uint256 closesAt);
    /// @notice The total and the limit per wallet must be at least 1.
    error ZeroLimit();
    /// @notice Payments to this address would be lost.
    error InvalidPayout(address payout);
    /// @notice The token has no code.
    error InvalidCurrency(address currency);
    /// @notice The terms lack a list or a holding time that this kind needs, or have one that it doesn't use.
    error TermsDoNotFitKind(DropKind kind);
    /// @notice The next part must begin at `published`.
    error ListOutOfOrder(uint256 offset, uint256 published);
    /// @notice A part is from 1 to `entriesLeft` whole entries.
    error InvalidListPart(uint256 length, uint256 entriesLeft);

    /// @notice The collection has no such drop.
    error UnknownDrop(address collection, uint256 dropId);
    /// @notice The drop is of `kind`, which another function claims from.
    error WrongDropKind(DropKind kind);
    /// @notice The drop was closed.
    error DropIsClosed();
    /// @notice The window has not begun.
    error DropNotOpenYet(uint256 opensAt);
    /// @notice The window is over.
    error DropHasEnded(uint256 closesAt);
    /// @notice Claims begin once the whole list is published.
    error ListIncomplete(uint256 published, uint256 listSize);
    /// @notice A claim is for at least one card.
    error NothingToClaim();
    /// @notice The drop has only `left` cards.
    error DropTotalExceeded(uint256 left);
    /// @notice The recipient may have only `left` more.
    error WalletLimitExceeded(address recipient, uint256 left);
    /// @notice The proof does not put this wallet, or the key that signed, on the list.
    error NotOnList(address entry);
    /// @notice The link has had its card.
    error LinkAlreadyUsed(address key);
    /// @notice The account is not the holder, or somebody else owns the card now.
    error CardDoesNotCount(uint256 tokenId, address account);
    /// @notice The card earns from `eligibleAt` on.
    error CardHeldTooBriefly(uint256 tokenId, uint256 eligibleAt);
    /// @notice The card has earned in this drop, or came from it.
    error CardAlreadyUsed(uint256 tokenId);

    /// @notice The claim costs `amount` of `currency`, and `payment` says otherwise.
    error WrongPayment(address currency, uint256 amount);
    /// @notice The call must carry exactly `due` of the native coin.
    error WrongValue(uint256 sent, uint256 due);
    /// @notice The payout address did not take the coins.
    error PayoutRefused(address payout);
    /// @notice The token's `transferFrom` reverted or returned false.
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

    /// @notice A drop's terms and progress. Reverts for an unknown id.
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

    /// @notice How many cards `recipient` has had from a drop.
    function claimedBy(address collection, uint256 dropId, address recipient) external view returns (uint256);

    /// @notice Whether the link whose key has this address has had its card.
    function isLinkUsed(address collection, uint256 dropId, address key) external view returns (bool);

    /// @notice For each card, whether it can no longer earn in a holders' drop.
    function areCardsUsed(
        address collection,
        uint256 dropId,
        uint256[] calldata tokenIds
    ) external view returns (bool[] memory);
}
