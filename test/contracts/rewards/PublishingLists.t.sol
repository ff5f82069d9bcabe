// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DropKind, DropTerms} from "../../../contracts/drops/DropTypes.sol";
import {ICardDrops} from "../../../contracts/interfaces/ICardDrops.sol";
import {ALICE, BOB} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {DropsFixture} from "./support/DropsFixture.sol";

/// @notice Given a list of 1,231 entries, of which the first is published.
contract PublishingListsTest is DropsFixture {
    function setUp() public override {
        super.setUp();
        DropTerms memory terms = _terms(DropKind.Allowlist);
        (terms.listRoot, terms.listSize) = ("root", 1231);
        drops.createDrop(address(collection), 0, terms, abi.encodePacked(ALICE));
    }

    function test_APartIsSplitIntoPagesThatFitInCode() public {
        bytes memory fullPage = bytes(_text(1228 * 20));
        vm.expectEmit(address(drops));
        emit ICardDrops.ListPublished(address(collection), 0, 1230);
        _publish(1, abi.encodePacked(fullPage, BOB));

        vm.assertEq(drops.listPage(address(collection), 0, 0), abi.encodePacked(ALICE));
        vm.assertEq(drops.listPage(address(collection), 0, 1), fullPage);
        vm.assertEq(drops.listPage(address(collection), 0, 2), abi.encodePacked(BOB));
        vm.assertEq(drops.listPage(address(collection), 0, 3).length, 0);
    }

    function test_NobodyClaimsUntilTheListIsWhole() public {
        _expectError(ICardDrops.ListIncomplete.selector, abi.encode(1, 1231));
        drops.claimWithProof(address(collection), 0, 1, new bytes32[](0), _free());
    }

    function test_APartCannotBeRepeatedOrSkipped() public {
        _expectError(ICardDrops.ListOutOfOrder.selector, abi.encode(0, 1));
        _publish(0, abi.encodePacked(ALICE));
        _expectError(ICardDrops.ListOutOfOrder.selector, abi.encode(2, 1));
        _publish(2, abi.encodePacked(BOB));
    }

    function test_APartMustBeWholeEntriesThatFit() public {
        uint256[3] memory lengths = [uint256(0), 21, 1231 * 20];
        for (uint256 i; i < lengths.length; ++i) {
            _expectError(ICardDrops.InvalidListPart.selector, abi.encode(lengths[i], 1230));
            _publish(1, new bytes(lengths[i]));
        }
    }

    function test_AClosedDropTakesNoMore() public {
        drops.closeDrop(address(collection), 0);
        vm.expectRevert(ICardDrops.DropIsClosed.selector);
        _publish(1, abi.encodePacked(BOB));
    }

    function test_AfterAHandoverNeitherOwnerPublishes() public {
        _handOverTo(BOB);
        _expectNotOwner(address(this));
        _publish(1, abi.encodePacked(BOB));
        _expectFormerOwner();
        vm.prank(BOB);
        _publish(1, abi.encodePacked(BOB));
    }

    function _publish(uint256 offset, bytes memory entries) private {
        drops.publishList(address(collection), 0, offset, entries);
    }
}
