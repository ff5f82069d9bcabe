// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardInvitations} from "../../../contracts/interfaces/ICardInvitations.sol";
import {ALICE, BOB, CAROL} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {FIRST, ID, InvitationsFixture, SECOND} from "./InvitationsFixture.sol";
import {Links, NEVER} from "./Links.sol";

contract MailingsTest is InvitationsFixture {
    function test_ListsEveryMailingWithItsTerms() public {
        vm.expectEmit(address(invitations));
        emit ICardInvitations.MailingOpened(address(collection), BOB, address(this), 9, NEVER);
        _open(BOB, 9, NEVER);

        (address[] memory signers, ICardInvitations.Mailing[] memory mailings) = invitations.getMailings(
            address(collection),
            1,
            5
        );
        vm.assertEq(invitations.mailingCount(address(collection)), 2);
        vm.assertEq(signers.length, 1);
        vm.assertEq(signers[0], BOB);
        vm.assertEq(abi.encode(mailings[0]), abi.encode(this, NEVER, false, 9, 0));
        (signers, ) = invitations.getMailings(address(collection), 3, type(uint256).max);
        vm.assertEq(signers.length, 0);
    }

    function test_OnlyTheOwnerOpensAndWithdraws() public {
        collection.setMinter(BOB, true);
        _expectNotOwner(BOB);
        _open(BOB, 1, NEVER);
        _expectNotOwner(BOB);
        _withdraw(ID);
    }

    function test_RefusesTermsThatServeNobody() public {
        vm.expectRevert(ICardInvitations.EmptyInvitation.selector);
        _open(address(0), 1, NEVER);
        vm.expectRevert(ICardInvitations.EmptyInvitation.selector);
        _open(BOB, 0, NEVER);
        _expectError(ICardInvitations.MailingExpired.selector, abi.encode(START));
        _open(BOB, 1, uint40(START));
    }

    function test_ASignerIsNeverOpenedAgain() public {
        _withdrawMailing(FIRST);
        _expectError(ICardInvitations.MailingAlreadyOpened.selector, abi.encode(vm.addr(FIRST)));
        _open(vm.addr(FIRST), 1, NEVER);
    }

    function test_WithdrawingOneLeavesTheOthers() public {
        vm.expectEmit(address(invitations));
        emit ICardInvitations.InvitationWithdrawn(address(collection), ID);
        _withdraw(ID);
        _expectError(ICardInvitations.InvitationIsWithdrawn.selector, abi.encode(ID));
        _claim(link, ALICE);
        _claim(_link(FIRST, 8, 1), BOB);
    }

    function test_WithdrawingAMailingLeavesTheOthers() public {
        _open(vm.addr(SECOND), 1, NEVER);
        vm.expectEmit(address(invitations));
        emit ICardInvitations.MailingWithdrawn(address(collection), vm.addr(FIRST));
        _withdrawMailing(FIRST);
        _expectError(ICardInvitations.MailingIsWithdrawn.selector, abi.encode(vm.addr(FIRST)));
        _claim(link, ALICE);
        _claim(_link(SECOND, 8, 1), BOB);
    }

    function test_CannotWithdrawAMailingThatWasNeverOpened() public {
        _expectError(ICardInvitations.UnknownMailing.selector, abi.encode(vm.addr(SECOND)));
        _withdrawMailing(SECOND);
    }

    function test_AClaimThatCameFirstStandsAndHoldsUpNothing() public {
        _claim(link, CAROL);
        uint64[] memory ids = new uint64[](2);
        (ids[0], ids[1]) = (ID, 8);

        invitations.withdraw(address(collection), new address[](0), ids);
        vm.assertEq(abi.encode(_record(8)), abi.encode(ICardInvitations.State.Withdrawn, 0, 0));
        invitations.openMailing(address(collection), vm.addr(SECOND), 5, NEVER, ids);
        vm.assertEq(abi.encode(_record(8)), abi.encode(ICardInvitations.State.Replaced, vm.addr(SECOND), 0));

        _expectError(ICardInvitations.InvitationAlreadyClaimed.selector, abi.encode(ID, CAROL));
        _claim(_link(SECOND, ID, 2), ALICE);
    }

    function test_AReplacementOustsTheEarlierLink() public {
        vm.expectEmit(address(invitations));
        emit ICardInvitations.InvitationReplaced(address(collection), ID, vm.addr(SECOND));
        _replace(SECOND, ID);
        _expectError(ICardInvitations.InvitationIsReplaced.selector, abi.encode(ID));
        _claim(link, CAROL);
        _claim(_link(SECOND, ID, 1), ALICE);
    }

    function test_ReplacingAWithdrawnInvitationRevivesOnlyTheNewLink() public {
        _withdraw(ID);
        _replace(SECOND, ID);
        _expectError(ICardInvitations.InvitationIsReplaced.selector, abi.encode(ID));
        _claim(link, CAROL);
        _claim(_link(SECOND, ID, 1), ALICE);
    }

    function test_TwoLiveLinksOfOneInvitationGiveOneClaim() public {
        _open(vm.addr(SECOND), 2, NEVER);
        _claim(_link(SECOND, ID, 2), ALICE);
        _expectError(ICardInvitations.InvitationAlreadyClaimed.selector, abi.encode(ID, ALICE));
        _claim(link, ALICE);
    }

    function test_ANewOwnerCanWithdrawAndReplace() public {
        _handOverTo(BOB);
        vm.startPrank(BOB);
        _withdrawMailing(FIRST);
        _replace(SECOND, ID);
        _claim(_link(SECOND, ID, 2), ALICE);
        vm.assertEq(collection.balanceOf(ALICE), 2);
    }

    function test_AnotherCollectionsOwnerCannotInterfere() public {
        vm.startPrank(CAROL);
        address other = factory.createCollection("Other", "O");
        invitations.openMailing(other, vm.addr(FIRST), 1, NEVER, Links.ids(ID));
        invitations.withdraw(other, Links.signers(FIRST), Links.ids(ID));
        _claim(link, ALICE);
        vm.assertEq(collection.balanceOf(ALICE), 2);
    }

    function _open(address signer, uint32 total, uint40 expiresAt) private {
        invitations.openMailing(address(collection), signer, total, expiresAt, new uint64[](0));
    }
}
