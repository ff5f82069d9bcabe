// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "solady/src/utils/ECDSA.sol";
import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {ICardInvitations} from "../../../contracts/interfaces/ICardInvitations.sol";
import {ICardSupply} from "../../../contracts/interfaces/ICardSupply.sol";
import {ALICE, BOB, CAROL} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {FIRST, ID, InvitationsFixture, SECOND} from "./InvitationsFixture.sol";
import {Link, Links, Place} from "./Links.sol";

contract ClaimingInvitationsTest is InvitationsFixture {
    using Links for Place;

    function test_TheCardsGoToTheSignedRecipientWhoeverSends() public {
        collection.mintCard("King", BOB);
        vm.expectEmit(address(invitations));
        emit ICardInvitations.InvitationClaimed(address(collection), ID, ALICE, vm.addr(FIRST), 2);
        vm.prank(CAROL);
        _claim(link, ALICE);

        _assertCard(1, ALICE, "Member", 3);
        _assertCard(2, ALICE, "Member", 3);
        vm.assertEq(collection.totalMinted(), 3);
        vm.assertEq(abi.encode(_record(ID)), abi.encode(ICardInvitations.State.Claimed, ALICE, 1));
        vm.assertEq(invitations.getMailing(address(collection), vm.addr(FIRST)).claimed, 2);
    }

    function testFuzz_AClaimMintsWhatTheVoucherSays(
        uint64 id,
        uint8 length,
        uint16 level,
        uint8 many
    ) public {
        vm.assume(level > 0);
        uint16 quantity = 1 + (many % 5);
        string memory name = _text(length % 129);
        _claim(place.link(FIRST, ICardInvitations.Invitation(id, name, level, quantity)), ALICE);

        vm.assertEq(collection.totalMinted(), quantity);
        for (uint256 i; i < quantity; ++i) _assertCard(i, ALICE, name, level);
    }

    function test_ALinkServesOnceWhateverItSigns() public {
        _claim(link, ALICE);
        _expectError(ICardInvitations.InvitationAlreadyClaimed.selector, abi.encode(ID, ALICE));
        _claim(link, BOB);
    }

    function testFuzz_AnOnlookerCannotRedirectIt(address onlooker, uint128 ownKey) public {
        vm.assume(onlooker != ALICE && ownKey > 0 && ownKey != link.key);
        _expectForgery();
        _submit(link, onlooker, place.signClaim(link, ALICE));

        link.key = ownKey;
        _expectForgery();
        _claim(link, onlooker);
    }

    function testFuzz_AMemberCannotImproveTheirLink(uint8 field, uint8 step) public {
        uint16 more = uint16(step) + 1;
        if (field % 4 == 0) link.invitation.id += more;
        else if (field % 4 == 1) link.invitation.name = _text(more);
        else if (field % 4 == 2) link.invitation.level += more;
        else link.invitation.quantity += more;
        _expectForgery();
        _claim(link, ALICE);
    }

    function test_ALinkIsUselessOnAnotherChainContractOrCollection() public {
        Place[3] memory others = [place, place, place];
        others[0].chainId += 1;
        others[1].invitations = CAROL;
        others[2].collection = CAROL;
        for (uint256 i; i < others.length; ++i) {
            _expectForgery();
            _claim(others[i].link(FIRST, link.invitation), ALICE);
        }
    }

    function test_RefusesAMailingThatWasNeverOpened() public {
        _expectError(ICardInvitations.UnknownMailing.selector, abi.encode(vm.addr(SECOND)));
        _claim(_link(SECOND, ID, 1), ALICE);
    }

    function test_RefusesAMalformedSignature() public {
        vm.expectRevert(ECDSA.InvalidSignature.selector);
        _submit(link, ALICE, new bytes(65));
    }

    function test_AStolenSignerMintsNoMoreThanTheTotal() public {
        _claim(_link(FIRST, 1, 4), CAROL);
        _expectError(ICardInvitations.MailingTotalExceeded.selector, abi.encode(1));
        _claim(_link(FIRST, 2, 2), CAROL);
        vm.expectRevert(ICardInvitations.EmptyInvitation.selector);
        _claim(_link(FIRST, 2, 0), CAROL);
        _claim(_link(FIRST, 2, 1), CAROL);
    }

    function test_WorksUntilTheSecondOfItsExpiry() public {
        vm.warp(EXPIRY);
        _expectError(ICardInvitations.MailingExpired.selector, abi.encode(EXPIRY));
        _claim(link, ALICE);
        vm.warp(EXPIRY - 1);
        _claim(link, ALICE);
    }

    function test_AHandoverStopsIt() public {
        _handOverTo(BOB);
        _expectFormerOwner();
        _claim(link, ALICE);
    }

    function test_WithoutTheMinterRoleItWaits() public {
        collection.setMinter(address(invitations), false);
        _expectNoMinterRole();
        _claim(link, ALICE);
        collection.setMinter(address(invitations), true);
        _claim(link, ALICE);
    }

    function test_AtTheCapItMintsAllOrNothing() public {
        collection.setMaxSupply(1);
        _expectError(ICardSupply.MaxSupplyExceeded.selector, abi.encode(1));
        _claim(link, ALICE);
    }

    function test_TheCollectionChecksTheRecipientAndTheLevel() public {
        vm.expectRevert(ICardErrors.TransferToCollection.selector);
        _claim(link, address(collection));

        Link memory levelless = place.link(FIRST, ICardInvitations.Invitation(1, "Member", 0, 1));
        _expectError(ICardErrors.LevelOutOfRange.selector, abi.encode(0));
        _claim(levelless, ALICE);
    }

    /// @dev The signatures yield some signer, which nobody can foresee.
    function _expectForgery() private {
        vm.expectPartialRevert(ICardInvitations.UnknownMailing.selector);
    }
}
