// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721} from "solady/src/tokens/ERC721.sol";
import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, CAROL, Fixture, MARKET} from "./support/Fixture.sol";
import {
    AcceptingReceiver,
    ReenteringReceiver,
    RefusingReceiver,
    RevertingReceiver
} from "./support/Receivers.sol";

/// @notice What ERC-721 requires of ownership and transfers.
contract TransfersTest is Fixture {
    function setUp() public override {
        super.setUp();
        collection.mintCard("King", ALICE);
    }

    function test_BalanceOfZeroAddressReverts() public {
        vm.expectRevert(ERC721.BalanceQueryForZeroAddress.selector);
        collection.balanceOf(address(0));
    }

    function test_OwnerOfUnknownCardReverts() public {
        vm.expectRevert(ERC721.TokenDoesNotExist.selector);
        collection.ownerOf(1);
    }

    function test_TransferMovesCardAndBalances() public {
        _expectEmit();
        emit ERC721.Transfer(ALICE, BOB, 0);
        _send(ALICE, BOB, 0);

        _assertCard(0, BOB, "King", 1);
        vm.assertEq(collection.balanceOf(ALICE), 0);
        vm.assertEq(collection.balanceOf(BOB), 1);
    }

    function test_TransferToSelfKeepsBalance() public {
        _send(ALICE, ALICE, 0);
        vm.assertEq(collection.balanceOf(ALICE), 1);
    }

    function test_StrangerCannotTransfer() public {
        _assertEveryTransferReverts(BOB, ALICE, BOB, 0, ERC721.NotOwnerNorApproved.selector);
    }

    function test_IssuerCannotTransfer() public {
        _assertEveryTransferReverts(address(this), ALICE, BOB, 0, ERC721.NotOwnerNorApproved.selector);
    }

    function test_TransferFromWrongOwnerReverts() public {
        _assertEveryTransferReverts(BOB, BOB, CAROL, 0, ERC721.TransferFromIncorrectOwner.selector);
    }

    function test_TransferToZeroAddressReverts() public {
        _assertEveryTransferReverts(ALICE, ALICE, address(0), 0, ERC721.TransferToZeroAddress.selector);
    }

    function test_TransferToCollectionReverts() public {
        _assertEveryTransferReverts(
            ALICE,
            ALICE,
            address(collection),
            0,
            ICardErrors.TransferToCollection.selector
        );
    }

    function test_TransferOfUnknownCardReverts() public {
        _assertEveryTransferReverts(ALICE, ALICE, BOB, 1, ERC721.TokenDoesNotExist.selector);
    }

    function test_SafeTransferReachesAnAccountWithoutCode() public {
        vm.prank(ALICE);
        collection.safeTransferFrom(ALICE, BOB, 0);
        vm.assertEq(collection.ownerOf(0), BOB);
    }

    function testFuzz_AcceptingReceiverGetsOperatorSenderAndData(bytes memory data) public {
        address receiver = address(new AcceptingReceiver());
        _approveForAll(ALICE, MARKET);

        vm.expectEmit(receiver);
        emit AcceptingReceiver.Received(MARKET, ALICE, 0, data);
        vm.prank(MARKET);
        collection.safeTransferFrom(ALICE, receiver, 0, data);
        vm.assertEq(collection.ownerOf(0), receiver);
    }

    function test_SafeTransferWithoutDataPassesEmptyData() public {
        address receiver = address(new AcceptingReceiver());
        vm.expectEmit(receiver);
        emit AcceptingReceiver.Received(ALICE, ALICE, 0, "");
        vm.prank(ALICE);
        collection.safeTransferFrom(ALICE, receiver, 0);
    }

    function test_RefusingReceiverStopsSafeTransfers() public {
        _assertSafeTransfersRevert(
            ALICE,
            ALICE,
            address(new RefusingReceiver()),
            0,
            ERC721.TransferToNonERC721ReceiverImplementer.selector
        );
    }

    function test_ContractWithoutHookStopsSafeTransfers() public {
        _assertSafeTransfersRevert(
            ALICE,
            ALICE,
            address(factory),
            0,
            ERC721.TransferToNonERC721ReceiverImplementer.selector
        );
    }

    function test_RevertingReceiverStopsSafeTransfersWithItsError() public {
        _assertSafeTransfersRevert(
            ALICE,
            ALICE,
            address(new RevertingReceiver()),
            0,
            RevertingReceiver.NoThanks.selector
        );
    }

    function test_PlainTransferCallsNoHook() public {
        address receiver = address(new RevertingReceiver());
        _send(ALICE, receiver, 0);
        vm.assertEq(collection.ownerOf(0), receiver);
    }

    function test_ReenteringReceiverFindsTheTransferComplete() public {
        ReenteringReceiver receiver = new ReenteringReceiver();
        vm.prank(ALICE);
        collection.safeTransferFrom(ALICE, address(receiver), 0, abi.encode(BOB));

        (address holder, ) = collection.getHoldingInfo(0);
        vm.assertEq(receiver.holderSeen(), address(receiver));
        vm.assertEq(holder, BOB);
        vm.assertEq(collection.balanceOf(address(receiver)), 0);
        _assertCard(0, BOB, "King", 1);
    }

    function _assertEveryTransferReverts(
        address caller,
        address from,
        address to,
        uint256 id,
        bytes4 reason
    ) private {
        vm.expectRevert(reason);
        vm.prank(caller);
        collection.transferFrom(from, to, id);
        _assertSafeTransfersRevert(caller, from, to, id, reason);
    }

    function _assertSafeTransfersRevert(
        address caller,
        address from,
        address to,
        uint256 id,
        bytes4 reason
    ) private {
        vm.startPrank(caller);
        vm.expectRevert(reason);
        collection.safeTransferFrom(from, to, id);
        vm.expectRevert(reason);
        collection.safeTransferFrom(from, to, id, "data");
        vm.stopPrank();
    }
}
