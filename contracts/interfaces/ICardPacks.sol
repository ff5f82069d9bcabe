// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DropTerms, Payment} from "../drops/DropTypes.sol";
import {Gift, Opening, Pack, PackCard, Sale} from "../packs/PackTypes.sol";
import {IRewardErrors} from "./IRewardErrors.sol";

/// @title Sealed packs that open into the cards of one collection
/// @notice Also an ERC-1155 with its metadata extension; reach that through its own type. A token's id is its
/// kind of pack. You may assume that:
/// - a kind's name, size and odds never change;
/// - an opening's cards follow from the hash of the block that holds its `open`, whoever reveals it and when,
///   unless that hash has expired: then every card is the commonest;
/// - an opening mints exactly its cards, once, to its opener, and runs no code of theirs;
/// - opening needs nothing of the collection's owner but this contract's minter role and room under the cap;
/// - an operator that the collection's `checkOperator` refuses can't be approved or move packs, and nothing
///   stops a revocation or an owner's own transfer. The collection's ERC-721C validator is not asked.
/// @dev Whoever makes a block, or can foresee all of it, can bias the draws of the openings in it.
/// Nothing reserves room under the cap. An opening that doesn't fit whole never gets its cards, since a cap
/// can't rise, and where room is short the order of reveals decides which do.
interface ICardPacks is IRewardErrors {
    /// @notice A kind of pack was defined.
    event PackDefined(uint256 indexed packId, string name, uint256 cardsPerPack, PackCard[] cards);
    /// @notice A kind was put on sale.
    event SaleStarted(uint256 indexed packId, address indexed issuer, DropTerms terms);
    /// @notice The collection's owner ended a kind's sale.
    event SaleClosed(uint256 indexed packId);
    /// @notice Packs were bought.
    event Bought(uint256 indexed packId, address indexed buyer, uint256 amount);
    /// @notice Packs were burned, for cards that this block's hash will decide.
    event Opened(uint256 indexed openingId, address indexed opener, uint256 indexed packId, uint256 amount);
    /// @notice An opening's draw is fixed for good, and its cards are not minted.
    /// @param seed Zero if the hash had expired.
    event Drawn(uint256 indexed openingId, bytes32 seed);
    /// @notice An opening's cards were minted.
    /// @param seed Zero if the hash had expired.
    /// @param picks For each of `tokenIds`, its position in `oddsOf`.
    event Revealed(uint256 indexed openingId, bytes32 seed, uint256[] tokenIds, uint256[] picks);

    /// @notice The next kind of pack has the id `next`.
    error UnexpectedPackId(uint256 packId, uint256 next);
    /// @notice A pack needs a name.
    error EmptyPackName();
    /// @notice A pack, and an opening, holds from 1 to 100 cards.
    error CardCountOutOfRange(uint256 count);
    /// @notice A pack needs at least one card that may come out.
    error EmptyOdds();
    /// @notice The card at `position`, counted from 0, has a weight of zero.
    error ZeroWeight(uint256 position);
    /// @notice The odds take `size` bytes: 2, and 10 and its name for each card. At most 24,575 are allowed.
    error OddsTooLarge(uint256 size);
    /// @notice There is no such kind of pack.
    error UnknownPack(uint256 packId);
    /// @notice At least one pack is needed.
    error NoPacks();

    /// @notice The kind's last sale must be closed first.
    error SaleNotClosed(uint256 packId);
    /// @notice The kind has no sale, or its sale was closed.
    error NotOnSale(uint256 packId);
    /// @notice The sale's window has not begun.
    error SaleNotOpenYet(uint256 opensAt);
    /// @notice The sale's window is over.
    error SaleHasEnded(uint256 closesAt);
    /// @notice The sale has only `left` packs.
    error SaleTotalExceeded(uint256 left);
    /// @notice The buyer may have only `left` more.
    error SaleLimitExceeded(address buyer, uint256 left);
    /// @notice The collection's cap has no room for `cards` more.
    error NoRoomUnderCap(uint256 cards);

    /// @notice There is no such opening.
    error UnknownOpening(uint256 openingId);
    /// @notice The opening can be revealed once `blockNumber` is past.
    error RevealTooEarly(uint256 blockNumber);
    /// @notice The opening's draw is fixed already.
    error AlreadyDrawn(uint256 openingId);
    /// @notice The opening has had its cards.
    error AlreadyRevealed(uint256 openingId);

    /// @notice Defines a kind of pack, for good. Only for the collection's owner.
    /// @param packId Must be `packCount()`, so that a definition that is sent twice counts once.
    /// @param packName From 1 to 128 bytes.
    /// @param cards The commonest is the one of the greatest weight; among equals, the first of the lowest level.
    function definePack(
        uint256 packId,
        string calldata packName,
        uint256 cardsPerPack,
        PackCard[] calldata cards
    ) external;

    /// @notice Issues packs. Only for the collection's minters. It does not look at the cap: see `cardsOwed`.
    function mintPacks(uint256 packId, address to, uint256 amount) external;

    /// @notice Issues to each recipient what they still lack of their gift. Only for the collection's minters.
    /// @dev So a list may be sent again, reordered or extended, and nobody is served twice.
    /// @param occasion A key of the caller's choice. Gifts under another key don't count.
    function givePacks(uint256 packId, bytes32 occasion, Gift[] calldata gifts) external;

    /// @notice Destroys some of the caller's packs unopened, as if they had never been issued.
    function burn(uint256 packId, uint256 amount) external;

    /// @notice Puts a kind on sale, for as long as the caller owns the collection. Only for its owner.
    /// @param terms Of an open drop with no name. They are refused with the errors of `ICardDrops`.
    function startSale(uint256 packId, DropTerms calldata terms) external;

    /// @notice Ends a kind's sale. Only for the collection's owner, whoever began it.
    function closeSale(uint256 packId) external;

    /// @notice Buys packs, paying as for a drop. Refused unless every sealed pack could then be opened.
    function buy(uint256 packId, uint256 amount, Payment calldata payment) external payable;

    /// @notice Burns some of the caller's packs, of at most 100 cards in all, and records an opening.
    /// @return openingId Counts from 0.
    function open(uint256 packId, uint256 amount) external returns (uint256 openingId);

    /// @notice Draws an opening's cards and mints them to its opener. For anyone, in a later block than `open`.
    /// @dev The hash lasts 256 blocks, or as long as the chain's EIP-2935 contract keeps it. While the
    /// collection would not mint the cards, the first call only fixes the draw, and later ones revert
    /// until it would.
    function reveal(uint256 openingId) external;

    /// @notice Keeps an opening's draw from expiring, for little gas, and leaves the minting to `reveal`.
    /// For anyone, in a later block than `open`.
    function fixDraw(uint256 openingId) external;

    /// @notice The collection whose cards are in the packs.
    function collection() external view returns (address);

    /// @notice The collection's owner, for marketplaces.
    function owner() external view returns (address);

    /// @notice The collection's name, and " Packs".
    function name() external view returns (string memory);

    /// @notice ERC-7572: the collection's own metadata.
    function contractURI() external view returns (string memory);

    /// @notice ERC-2981: the collection's royalty.
    function royaltyInfo(
        uint256 packId,
        uint256 salePrice
    ) external view returns (address receiver, uint256 amount);

    /// @notice How many kinds there are. Their ids count from 0.
    function packCount() external view returns (uint256);

    /// @notice A kind of pack. Reverts for an unknown id, as `uri` does.
    function getPack(uint256 packId) external view returns (Pack memory);

    /// @notice The cards that may come out, as they were defined.
    function oddsOf(uint256 packId) external view returns (PackCard[] memory);

    /// @notice The cards in all sealed packs and unfinished openings, for which the cap should leave room.
    function cardsOwed() external view returns (uint256);

    /// @notice How many packs `givePacks` has issued to each of `accounts` on an occasion.
    function givenTo(
        uint256 packId,
        bytes32 occasion,
        address[] calldata accounts
    ) external view returns (uint256[] memory);

    /// @notice A kind's latest sale. All zero if it never had one.
    function getSale(uint256 packId) external view returns (Sale memory);

    /// @notice How many packs `buyer` has had from a kind's latest sale.
    function boughtBy(uint256 packId, address buyer) external view returns (uint256);

    /// @notice How many openings there have been.
    function openingCount() external view returns (uint256);

    /// @notice An opening and how far it has come. Reverts for an unknown id.
    function getOpening(uint256 openingId) external view returns (Opening memory);

    /// @notice What `reveal` would draw now, as positions in `oddsOf`. Reverts if it is too early, or done.
    /// @dev Card `i` is the first whose weight, with those before it, exceeds
    /// `keccak256(abi.encode(seed, i))` modulo all weights. `seed` is
    /// `keccak256(abi.encode(blockHash, this, openingId))`.
    function previewDraw(uint256 openingId) external view returns (uint256[] memory picks);
}
