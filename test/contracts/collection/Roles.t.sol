// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {ICardMinters} from "../../../contracts/interfaces/ICardMinters.sol";
import {Design} from "../../../contracts/interfaces/ICardRenderer.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, Fixture} from "./support/Fixture.sol";

contract RolesTest is Fixture {
    function test_MintersAreAddedAndRemovedAndCountedOnce() public {
        _expectEmit();
        emit ICardMinters.MinterSet(ALICE, true);
        collection.setMinter(ALICE, true);
        collection.setMinter(ALICE, true);
        collection.setMinter(BOB, false);
        vm.assertEq(collection.minterCount(), 2);

        vm.prank(ALICE);
        collection.mint(BOB);

        collection.setMinter(ALICE, false);
        vm.assertEq(collection.minterCount(), 1);
        _expectMinterOnly(ALICE);
        collection.mint(BOB);
    }

    function test_OwnerWhoRenouncesMintingCannotMint() public {
        _expectEmit();
        emit ICardMinters.MinterSet(address(this), false);
        collection.renounceMinter();

        _expectMinterOnly(address(this));
        collection.mint(ALICE);
        _expectMinterOnly(address(this));
        collection.renounceMinter();
    }

    function test_ZeroAddressTakesNoFlag() public {
        vm.expectRevert(ICardErrors.ZeroAddress.selector);
        collection.setMinter(address(0), true);
        vm.expectRevert(ICardErrors.ZeroAddress.selector);
        collection.setOperatorBlocked(address(0), true);
        vm.expectRevert(ICardErrors.ZeroAddress.selector);
        collection.setHoldingTimeWhitelistedAddress(address(0), true);
    }

    function test_HandoverTakesTwoStepsAndLeavesMintersAlone() public {
        collection.transferOwnership(ALICE);
        vm.assertEq(collection.owner(), address(this));
        _expectOwnerOnly(BOB);
        collection.acceptOwnership();

        vm.prank(ALICE);
        collection.acceptOwnership();
        vm.assertEq(collection.owner(), ALICE);
        vm.assertTrue(collection.isMinter(address(this)));
        vm.assertFalse(collection.isMinter(ALICE));
    }

    function test_RenouncingOwnershipCancelsAHandover() public {
        collection.transferOwnership(ALICE);
        collection.renounceOwnership();
        _expectOwnerOnly(ALICE);
        collection.acceptOwnership();
    }

    function test_AMinterChangesNoSetting() public {
        collection.setMinter(ALICE, true);
        collection.mint(ALICE);
        Design memory design;

        _assertOwnerOnly(abi.encodeCall(collection.setMinter, (BOB, true)));
        _assertOwnerOnly(abi.encodeCall(collection.setMaxSupply, (5)));
        _assertOwnerOnly(abi.encodeCall(collection.setHoldingTimeWhitelistedAddress, (BOB, true)));
        _assertOwnerOnly(abi.encodeCall(collection.setRoyalty, (BOB, 1, 1, true)));
        _assertOwnerOnly(abi.encodeCall(collection.setOperatorBlocked, (BOB, true)));
        _assertOwnerOnly(abi.encodeCall(collection.setOperatorFilterRegistry, (address(0), address(0))));
        _assertOwnerOnly(abi.encodeCall(collection.setTransferValidator, (address(0))));
        _assertOwnerOnly(abi.encodeCall(collection.setTokenURI, (0, "ipfs://card")));
        _assertOwnerOnly(abi.encodeCall(collection.changeBaseURI, ("ipfs://base/", false)));
        _assertOwnerOnly(abi.encodeCall(collection.setRenderer, (address(factory))));
        _assertOwnerOnly(abi.encodeCall(collection.setCollectionDetails, ("", "")));
        _assertOwnerOnly(abi.encodeCall(collection.setDesign, ("King", design)));
        _assertOwnerOnly(abi.encodeCall(collection.removeDesign, ("King")));
        _assertOwnerOnly(abi.encodeCall(collection.freezeMetadata, ()));
        _assertOwnerOnly(abi.encodeCall(collection.transferOwnership, (BOB)));
        _assertOwnerOnly(abi.encodeCall(collection.renounceOwnership, ()));
    }

    /// @dev Through `multicall`, which shows as well that it lends the caller no rights.
    function _assertOwnerOnly(bytes memory data) private {
        bytes[] memory calls = new bytes[](1);
        calls[0] = data;
        _expectOwnerOnly(ALICE);
        collection.multicall(calls);
    }
}
