// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CardCollection} from "../../../contracts/CardCollection.sol";
import {ICardInvitations} from "../../../contracts/interfaces/ICardInvitations.sol";
import {ALICE, BOB} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {Link, Links, Place} from "./Links.sol";

uint64 constant INVITATIONS = 24;

/// @notice Every mailing has a link for every invitation, as if each signer had been stolen. Members try
/// them while time passes and owners meddle. A model of its own says which claims must pass.
contract Postbag {
    using Links for Place;

    struct Model {
        uint256 expiresAt;
        uint256 left;
        address issuer;
        bool isWithdrawn;
    }

    uint256 private constant NOBODY = type(uint256).max;

    CardCollection private immutable _COLLECTION;
    ICardInvitations private immutable _INVITATIONS;
    Place private _place;

    mapping(uint256 signerKey => Model) private _mailings;
    /// @dev Zero for any.
    mapping(uint64 id => uint256 signerKey) private _onlySigner;
    bool private _isPaused;

    uint256 public mailingCount;
    mapping(uint256 signerKey => uint256) public mintedBy;

    constructor(Place memory place) {
        _place = place;
        (_COLLECTION, _INVITATIONS) = (CardCollection(place.collection), ICardInvitations(place.invitations));
    }

    function open(uint8 size, uint8 days_, uint8 replaced) external {
        uint256 signerKey = ++mailingCount;
        uint64 id = replaced % INVITATIONS;
        Model memory model = Model(
            vm.getBlockTimestamp() + (1 + uint256(days_ % 60)) * 1 days,
            1 + (size % 8),
            _COLLECTION.owner(),
            false
        );
        _mailings[signerKey] = model;
        _onlySigner[id] = signerKey;

        vm.prank(model.issuer);
        _INVITATIONS.openMailing(
            address(_COLLECTION),
            vm.addr(signerKey),
            uint32(model.left),
            uint40(model.expiresAt),
            Links.ids(id)
        );
    }

    /// @dev Tries several links, of the latest mailings or of one that isn't open yet.
    function claim(uint8 age, uint8 first, uint8 many) external {
        uint256 signerKey = mailingCount + 1 - (age % 4 > mailingCount ? 0 : age % 4);
        for (uint64 i; i < 3; ++i) _attempt(signerKey, (first + i) % INVITATIONS, 1 + (many % 3));
    }

    function withdraw(uint8 which) external {
        uint64 id = which % INVITATIONS;
        if (mailingCount == 0) return;
        uint256 signerKey = 1 + (which % mailingCount);
        _onlySigner[id] = NOBODY;
        _mailings[signerKey].isWithdrawn = true;
        vm.prank(_COLLECTION.owner());
        _INVITATIONS.withdraw(address(_COLLECTION), Links.signers(signerKey), Links.ids(id));
    }

    /// @dev Mostly puts things right, or few claims would get through.
    function meddle(bytes32 seed) external {
        uint256 roll = uint256(keccak256(abi.encode(seed))) % 16;
        address nextOwner = roll < 3 ? BOB : ALICE;
        _isPaused = roll > 13;
        vm.warp(vm.getBlockTimestamp() + roll * 1 days);
        vm.startPrank(_COLLECTION.owner());
        _COLLECTION.setMinter(address(_INVITATIONS), !_isPaused);
        _COLLECTION.transferOwnership(nextOwner);
        vm.stopPrank();
        vm.prank(nextOwner);
        _COLLECTION.acceptOwnership();
    }

    function member(uint64 id) public pure returns (address) {
        return address(uint160(0x1000 + id));
    }

    /// @dev By the collection's account, not the invitations' own.
    function isClaimed(uint64 id) public view returns (bool) {
        return _COLLECTION.balanceOf(member(id)) > 0;
    }

    function _attempt(uint256 signerKey, uint64 id, uint16 quantity) private {
        Model storage mailing = _mailings[signerKey];
        bool mustPass =
            !isClaimed(id) &&
                (_onlySigner[id] == 0 || _onlySigner[id] == signerKey) &&
                !mailing.isWithdrawn &&
                !_isPaused &&
                mailing.issuer == _COLLECTION.owner() &&
                vm.getBlockTimestamp() < mailing.expiresAt &&
                quantity <= mailing.left;

        Link memory link = _place.link(signerKey, ICardInvitations.Invitation(id, "Member", 2, quantity));
        (bool hasPassed, ) = address(_INVITATIONS).call(
            abi.encodeCall(
                _INVITATIONS.claimInvitation,
                (
                    address(_COLLECTION),
                    link.invitation,
                    link.voucher,
                    member(id),
                    _place.signClaim(link, member(id))
                )
            )
        );
        vm.assertEq(hasPassed, mustPass);
        if (!hasPassed) return;
        mailing.left -= quantity;
        mintedBy[signerKey] += _COLLECTION.balanceOf(member(id));
    }
}
