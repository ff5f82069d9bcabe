// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, Fixture} from "./support/Fixture.sol";

/// @notice `multicall`, and ether sent by mistake.
contract CallsTest is Fixture {
    function test_MulticallActsAsTheSenderAndReturnsEachResult() public {
        bytes[] memory calls = new bytes[](3);
        calls[0] = abi.encodeCall(collection.mintCard, ("King", ALICE));
        calls[1] = abi.encodeCall(collection.mintCard, ("Queen", BOB));
        calls[2] = abi.encodeCall(collection.setLevel, (1, 9));

        bytes[] memory results = collection.multicall(calls);
        vm.assertEq(abi.decode(results[1], (uint256)), 1);
        _assertCard(1, BOB, "Queen", 9);
    }

    function test_MulticallIsAllOrNone() public {
        bytes[] memory calls = new bytes[](2);
        calls[0] = abi.encodeCall(collection.mintCard, ("King", ALICE));
        calls[1] = abi.encodeCall(collection.setLevel, (0, 0));

        (bool ok, bytes memory reason) = address(collection).call(
            abi.encodeCall(collection.multicall, (calls))
        );
        vm.assertFalse(ok);
        vm.assertEq(reason, abi.encodeWithSelector(ICardErrors.LevelOutOfRange.selector, 0));
        vm.assertEq(collection.totalMinted(), 0);
    }

    function test_PayableFunctionsRefuseEther() public {
        collection.mint(address(this));

        vm.expectRevert(ICardErrors.EtherNotAccepted.selector);
        collection.approve{value: 1}(BOB, 0);
        vm.expectRevert(ICardErrors.EtherNotAccepted.selector);
        collection.transferFrom{value: 1}(address(this), BOB, 0);
        vm.expectRevert(ICardErrors.EtherNotAccepted.selector);
        collection.safeTransferFrom{value: 1}(address(this), BOB, 0);
        vm.expectRevert(ICardErrors.EtherNotAccepted.selector);
        collection.safeTransferFrom{value: 1}(address(this), BOB, 0, "data");
    }

    function test_OtherCallsRefuseEther() public {
        bytes[3] memory calls = [
            bytes(""),
            abi.encodeCall(collection.multicall, (new bytes[](0))),
            abi.encodeCall(collection.mint, (ALICE))
        ];
        for (uint256 i; i < calls.length; ++i) {
            (bool ok, ) = address(collection).call{value: 1}(calls[i]);
            vm.assertFalse(ok);
        }
    }
}
