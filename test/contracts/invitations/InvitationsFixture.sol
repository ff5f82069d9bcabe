// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardInvitations} from "../../../contracts/interfaces/ICardInvitations.sol";
import {RewardsFixture} from "../rewards/support/RewardsFixture.sol";
import {vm} from "../support/Vm.sol";
import {Link, Links, NEVER, Place} from "./Links.sol";

/// @dev The keys of two mailings' signers.
uint256 constant FIRST = 1;
uint256 constant SECOND = 2;

uint64 constant ID = 7;

/// @notice A collection with one open mailing of five cards, and a link of it for two cards of level 3.
abstract contract InvitationsFixture is RewardsFixture {
    using Links for Place;

    uint40 internal constant EXPIRY = uint40(START + 30 days);

    ICardInvitations internal invitations;
    Place internal place;
    Link internal link;

    function setUp() public virtual override {
        super.setUp();
        invitations = ICardInvitations(_deploy("CardInvitations.sol:CardInvitations", ""));
        place = Place(block.chainid, address(invitations), address(collection));
        collection.setMinter(address(invitations), true);
        invitations.openMailing(address(collection), vm.addr(FIRST), 5, EXPIRY, new uint64[](0));
        link = _link(FIRST, ID, 2);
    }

    function _link(uint256 signerKey, uint64 id, uint16 quantity) internal view returns (Link memory) {
        return place.link(signerKey, ICardInvitations.Invitation(id, "Member", 3, quantity));
    }

    function _replace(uint256 signerKey, uint64 id) internal {
        invitations.openMailing(address(collection), vm.addr(signerKey), 5, NEVER, Links.ids(id));
    }

    function _withdraw(uint64 id) internal {
        invitations.withdraw(address(collection), new address[](0), Links.ids(id));
    }

    function _withdrawMailing(uint256 signerKey) internal {
        invitations.withdraw(address(collection), Links.signers(signerKey), new uint64[](0));
    }

    function _claim(Link memory from, address recipient) internal {
        _submit(from, recipient, place.signClaim(from, recipient));
    }

    function _submit(Link memory from, address recipient, bytes memory signature) internal {
        invitations.claimInvitation(address(collection), from.invitation, from.voucher, recipient, signature);
    }

    function _record(uint64 id) internal view returns (ICardInvitations.Record memory) {
        return invitations.getRecords(address(collection), Links.ids(id))[0];
    }
}
