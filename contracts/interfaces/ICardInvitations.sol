// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IRewardErrors} from "./IRewardErrors.sol";

/// @title Cards for people whose address isn't known yet
/// @notice One contract serves every collection that has made it a minter. The owner opens a mailing by
/// naming a throw-away signer. Each link of the mailing has a key of its own, and the signer's voucher that
/// this key may claim one invitation. You may assume that:
/// - an invitation is claimed at most once, however many links were made for it;
/// - a claim mints exactly what the voucher says, to the recipient that the link's key named;
/// - a mailing's terms never change, and it never mints beyond its total;
/// - a mailing mints only while the account that opened it owns the collection, so it mints again if
///   the collection returns to that account.
/// @dev Both signatures are EIP-712, in the domain "Keepsake Invitations", version "1", of 64 or 65 bytes:
/// `Voucher(address collection,uint64 id,string name,uint16 level,uint16 quantity,address key)` and
/// `Claim(address collection,uint64 id,address recipient)`.
interface ICardInvitations is IRewardErrors {
    /// @dev Never stored, so its fields are in the voucher's order and not packed.
    /// @param id Drawn at random, and kept when the invitation's link is replaced.
    // solhint-disable-next-line gas-struct-packing
    struct Invitation {
        uint64 id;
        string name;
        uint16 level;
        uint16 quantity;
    }

    /// @param issuer Zero if the mailing was never opened.
    /// @param total Counts cards, as `claimed` does.
    struct Mailing {
        address issuer;
        uint40 expiresAt;
        bool isWithdrawn;
        uint32 total;
        uint32 claimed;
    }

    enum State {
        Untouched,
        Replaced,
        Withdrawn,
        Claimed
    }

    /// @param account If `Replaced`, the only signer whose voucher counts. If `Claimed`, the recipient.
    /// @param firstTokenId If `Claimed`, the first of the cards. The others' ids need not follow it.
    struct Record {
        State state;
        address account;
        uint64 firstTokenId;
    }

    /// @notice The vouchers of `signer` are good for `total` cards.
    event MailingOpened(
        address indexed collection,
        address indexed signer,
        address indexed issuer,
        uint256 total,
        uint256 expiresAt
    );
    /// @notice No voucher of `signer` counts any more.
    event MailingWithdrawn(address indexed collection, address indexed signer);
    /// @notice Only a voucher of `signer` can now claim the invitation.
    event InvitationReplaced(address indexed collection, uint64 indexed id, address indexed signer);
    /// @notice No link can claim the invitation, until a later mailing replaces it.
    event InvitationWithdrawn(address indexed collection, uint64 indexed id);
    /// @notice The invitation's cards were minted.
    event InvitationClaimed(
        address indexed collection,
        uint64 indexed id,
        address indexed recipient,
        address signer,
        uint256 quantity
    );

    /// @notice A mailing needs a signer and at least one card, and an invitation at least one card.
    error EmptyInvitation();
    /// @notice A signer serves one mailing of a collection, once.
    error MailingAlreadyOpened(address signer);
    /// @notice The collection has no mailing of `signer`. A forged or altered claim ends here too.
    error UnknownMailing(address signer);
    /// @notice The mailing was withdrawn.
    error MailingIsWithdrawn(address signer);
    /// @notice The mailing's time is over, or would be as soon as it was opened.
    error MailingExpired(uint256 expiresAt);
    /// @notice The mailing has only `left` cards.
    error MailingTotalExceeded(uint256 left);
    /// @notice The invitation's cards went to `recipient`.
    error InvitationAlreadyClaimed(uint64 id, address recipient);
    /// @notice The invitation was withdrawn.
    error InvitationIsWithdrawn(uint64 id);
    /// @notice The invitation has a newer link.
    error InvitationIsReplaced(uint64 id);

    /// @notice Lets the vouchers of `signer` mint up to `total` cards. Collection's owner only.
    /// @param expiresAt The first second without claims; the largest value for never.
    /// @param replacedIds Invitations, withdrawn or not, whose earlier links give way to this mailing's. Any
    /// that is claimed by now is passed over.
    function openMailing(
        address collection,
        address signer,
        uint32 total,
        uint40 expiresAt,
        uint64[] calldata replacedIds
    ) external;

    /// @notice Stops whole mailings for good, and single invitations unless they are claimed by now.
    /// Collection's owner only.
    function withdraw(address collection, address[] calldata signers, uint64[] calldata ids) external;

    /// @notice Mints an invitation's cards to `recipient`. Anyone may send it, and gains nothing by that.
    /// @param voucher The mailing's signer's signature of `Voucher`.
    /// @param signature The link's key's signature of `Claim`.
    function claimInvitation(
        address collection,
        Invitation calldata invitation,
        bytes calldata voucher,
        address recipient,
        bytes calldata signature
    ) external;

    /// @notice A mailing's terms and progress; all zero if it was never opened.
    function getMailing(address collection, address signer) external view returns (Mailing memory);

    /// @notice How many mailings the collection has had.
    function mailingCount(address collection) external view returns (uint256);

    /// @notice Up to `count` of the collection's mailings, from the `first`, the oldest being 0.
    function getMailings(
        address collection,
        uint256 first,
        uint256 count
    ) external view returns (address[] memory signers, Mailing[] memory mailings);

    /// @notice What has happened to each of these invitations.
    function getRecords(
        address collection,
        uint64[] calldata ids
    ) external view returns (Record[] memory records);
}
