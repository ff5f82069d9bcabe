// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC2981} from "@openzeppelin/contracts/interfaces/IERC2981.sol";
import {IERC1155} from "@openzeppelin/contracts/token/ERC1155/IERC1155.sol";
import {OperatorFilterRegistry} from "operator-filter-registry/src/OperatorFilterRegistry.sol";
import {ERC1155} from "solady/src/tokens/ERC1155.sol";
import {IOperatorRegistry} from "../../../../contracts/interfaces/external/IOperatorRegistry.sol";
import {ICardFiltering} from "../../../../contracts/interfaces/ICardFiltering.sol";
import {ICardPacks} from "../../../../contracts/interfaces/ICardPacks.sol";
import {ALICE, BOB, MARKET} from "../../collection/support/Fixture.sol";
import {vm} from "../../support/Vm.sol";
import {Manner, PackReceiver} from "./Doubles.sol";
import {BOOSTER, PacksFixture, SINGLE} from "./PacksFixture.sol";

/// @notice ERC-1155, rule by rule. Alice begins with ten boosters and four singles.
contract PackTokenTest is PacksFixture {
    PackReceiver private _receiver = new PackReceiver();

    function setUp() public override {
        super.setUp();
        packs.mintPacks(BOOSTER, ALICE, 10);
        packs.mintPacks(SINGLE, ALICE, 4);
    }

    function test_AdvertisesItsInterfaces() public view {
        bytes4[4] memory ids = [bytes4(0x01ffc9a7), 0xd9b67a26, 0x0e89341c, type(IERC2981).interfaceId];
        for (uint256 i; i < ids.length; ++i) vm.assertTrue(packs.supportsInterface{gas: 30_000}(ids[i]));
        vm.assertFalse(packs.supportsInterface(0xffffffff));
        vm.assertFalse(packs.supportsInterface(0x80ac58cd));
    }

    function test_BalanceOfBatchPairsOwnersWithIds() public {
        address[] memory owners = new address[](2);
        (owners[0], owners[1]) = (ALICE, BOB);
        vm.assertEq(abi.encode(packs.balanceOfBatch(owners, _ids(SINGLE, BOOSTER))), abi.encode(_ids(4, 0)));

        vm.expectRevert(ERC1155.ArrayLengthsMismatch.selector);
        packs.balanceOfBatch(owners, _ids(SINGLE));
    }

    function test_MintsAndBurnsAreTransfersFromAndToZero() public {
        vm.expectEmit(address(packs));
        emit IERC1155.TransferSingle(address(this), address(0), BOB, SINGLE, 2);
        packs.mintPacks(SINGLE, BOB, 2);

        vm.expectEmit(address(packs));
        emit IERC1155.TransferSingle(BOB, BOB, address(0), SINGLE, 2);
        vm.prank(BOB);
        packs.open(SINGLE, 2);
    }

    function testFuzz_ATransferMovesItsAmount(uint8 seed, bool toSelf) public {
        (uint256 amount, address to) = (seed % 11, toSelf ? ALICE : BOB);
        vm.expectEmit(address(packs));
        emit IERC1155.TransferSingle(ALICE, ALICE, to, BOOSTER, amount);
        _sendOne(ALICE, to, amount);

        vm.assertEq(packs.balanceOf(ALICE, BOOSTER), toSelf ? 10 : 10 - amount);
        vm.assertEq(packs.balanceOf(BOB, BOOSTER), toSelf ? 0 : amount);
    }

    function test_ABatchMovesEachKind() public {
        vm.expectEmit(address(packs));
        emit IERC1155.TransferBatch(ALICE, ALICE, BOB, _ids(BOOSTER, SINGLE), _ids(3, 4));
        _sendBoth(ALICE, BOB);

        vm.assertEq(packs.balanceOf(ALICE, BOOSTER), 7);
        vm.assertEq(packs.balanceOf(BOB, BOOSTER), 3);
        vm.assertEq(packs.balanceOf(BOB, SINGLE), 4);
    }

    function test_RefusesTooManyTheZeroAddressAndUnevenLists() public {
        vm.expectRevert(ERC1155.InsufficientBalance.selector);
        _sendOne(ALICE, BOB, 11);
        _expectBothRefused(ALICE, address(0), abi.encodePacked(ERC1155.TransferToZeroAddress.selector));

        vm.startPrank(ALICE);
        vm.expectRevert(ERC1155.InsufficientBalance.selector);
        packs.safeBatchTransferFrom(ALICE, BOB, _ids(BOOSTER, BOOSTER), _ids(6, 5), "");
        vm.expectRevert(ERC1155.ArrayLengthsMismatch.selector);
        packs.safeBatchTransferFrom(ALICE, BOB, _ids(BOOSTER, SINGLE), _ids(1), "");
    }

    function test_AnOperatorMovesPacksOnlyWhileApproved() public {
        bytes memory notApproved = abi.encodePacked(ERC1155.NotOwnerNorApproved.selector);
        _approveForAll(ALICE, MARKET);
        _expectBothRefused(MARKET, BOB, notApproved);

        _setOperator(true);
        vm.expectEmit(address(packs));
        emit IERC1155.TransferSingle(MARKET, ALICE, BOB, BOOSTER, 1);
        _sendOne(MARKET, BOB, 1);
        _sendBoth(MARKET, BOB);
        vm.assertEq(packs.balanceOf(BOB, BOOSTER), 4);

        _setOperator(false);
        _expectBothRefused(MARKET, BOB, notApproved);
    }

    function test_AnOperatorCannotOpen() public {
        _setOperator(true);
        vm.expectRevert(ERC1155.InsufficientBalance.selector);
        vm.prank(MARKET);
        packs.open(BOOSTER, 1);
    }

    function test_HooksHearTheTransferAfterTheBalancesChange() public {
        _setOperator(true);
        _sendOne(MARKET, address(_receiver), 2);
        vm.assertEq(
            _receiver.heard(),
            abi.encodeCall(_receiver.onERC1155Received, (MARKET, ALICE, BOOSTER, 2, _note()))
        );
        vm.assertEq(_receiver.balanceInHook(), 2);

        _sendBoth(MARKET, address(_receiver));
        vm.assertEq(
            _receiver.heard(),
            abi.encodeCall(
                _receiver.onERC1155BatchReceived,
                (MARKET, ALICE, _ids(BOOSTER, SINGLE), _ids(3, 4), _note())
            )
        );
        vm.assertEq(_receiver.balanceInHook(), 5);
    }

    function test_AReceiverMayRefuse() public {
        bytes memory noReceiver = abi.encodePacked(ERC1155.TransferToNonERC1155ReceiverImplementer.selector);
        _expectBothRefused(ALICE, address(collection), noReceiver);
        _expectBothRefused(ALICE, address(packs), noReceiver);

        _receiver.behave(Manner.AnswersWrongly);
        _expectBothRefused(ALICE, address(_receiver), noReceiver);

        _receiver.behave(Manner.Reverts);
        _expectBothRefused(ALICE, address(_receiver), abi.encodePacked(PackReceiver.NotWanted.selector));
        vm.expectRevert(PackReceiver.NotWanted.selector);
        packs.mintPacks(BOOSTER, address(_receiver), 1);
    }

    function test_AReceiverMayPassPacksOnButNotMoreThanItGot() public {
        address receiver = address(_receiver);
        _receiver.reenterWith(abi.encodeCall(IERC1155.safeTransferFrom, (receiver, BOB, BOOSTER, 2, "")));
        _sendOne(ALICE, receiver, 2);
        vm.assertEq(packs.balanceOf(BOB, BOOSTER), 2);

        _receiver.reenterWith(abi.encodeCall(IERC1155.safeTransferFrom, (receiver, BOB, BOOSTER, 4, "")));
        _sendBoth(ALICE, receiver);
        vm.assertFalse(_receiver.didReenter());
        vm.assertEq(packs.balanceOf(receiver, BOOSTER), 3);
    }

    function test_AReceiverMayOpenWhatItIsBeingIssued() public {
        _receiver.reenterWith(abi.encodeCall(ICardPacks.open, (BOOSTER, 2)));
        packs.mintPacks(BOOSTER, address(_receiver), 3);

        vm.assertEq(packs.balanceOf(address(_receiver), BOOSTER), 1);
        vm.assertEq(packs.getPack(BOOSTER).issued, 13);
        vm.assertEq(packs.getPack(BOOSTER).opened, 2);
    }

    function test_ABlockedOperatorIsStoppedAndCanBeRevoked() public {
        _setOperator(true);
        collection.setOperatorBlocked(MARKET, true);
        _assertFiltered(abi.encodeWithSelector(ICardFiltering.OperatorBlocked.selector, MARKET));
    }

    function test_TheCollectionsRegistryFiltersToo() public {
        _setOperator(true);
        OperatorFilterRegistry registry = new OperatorFilterRegistry();
        collection.setOperatorFilterRegistry(address(registry), address(0));
        registry.updateOperator(address(collection), MARKET, true);
        _assertFiltered(abi.encodeWithSelector(IOperatorRegistry.AddressFiltered.selector, MARKET));

        vm.etch(address(registry), hex"5f5ffd");
        _setOperator(false);
        _sendOne(ALICE, BOB, 1);
    }

    function test_FollowsTheCollectionsRoyaltyOwnerAndName() public {
        collection.setRoyalty(BOB, 750, 0, false);
        (address receiver, uint256 amount) = packs.royaltyInfo(BOOSTER, 1_000);
        vm.assertEq(receiver, BOB);
        vm.assertEq(amount, 75);

        _handOverTo(BOB);
        vm.assertEq(packs.owner(), BOB);
        vm.assertEq(packs.name(), "Chess Club Packs");
    }

    function _assertFiltered(bytes memory refusal) private {
        _expectBothRefused(MARKET, BOB, refusal);
        vm.expectRevert(refusal);
        vm.prank(BOB);
        packs.setApprovalForAll(MARKET, true);

        _setOperator(false);
        _sendBoth(ALICE, MARKET);
        vm.prank(MARKET);
        packs.safeTransferFrom(MARKET, BOB, BOOSTER, 3, "");
    }

    function _setOperator(bool isApproved) private {
        vm.expectEmit(address(packs));
        emit IERC1155.ApprovalForAll(ALICE, MARKET, isApproved);
        vm.prank(ALICE);
        packs.setApprovalForAll(MARKET, isApproved);
        vm.assertEq(packs.isApprovedForAll(ALICE, MARKET), isApproved);
    }

    function _expectBothRefused(address caller, address to, bytes memory refusal) private {
        vm.expectRevert(refusal);
        _sendOne(caller, to, 1);
        vm.expectRevert(refusal);
        _sendBoth(caller, to);
    }

    function _sendOne(address caller, address to, uint256 amount) private {
        vm.prank(caller);
        packs.safeTransferFrom(ALICE, to, BOOSTER, amount, _note());
    }

    function _sendBoth(address caller, address to) private {
        vm.prank(caller);
        packs.safeBatchTransferFrom(ALICE, to, _ids(BOOSTER, SINGLE), _ids(3, 4), _note());
    }

    function _note() private pure returns (bytes memory) {
        return "A note that fills just one word.";
    }
}
