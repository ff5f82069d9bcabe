// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ITransferValidator} from "../../../contracts/interfaces/external/ITransferValidator.sol";
import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {ICardFiltering} from "../../../contracts/interfaces/ICardFiltering.sol";
import {vm} from "../support/Vm.sol";
import {OwnerCheckingValidator, RefusingValidator} from "./support/Doubles.sol";
import {ALICE, BOB, Fixture, MARKET} from "./support/Fixture.sol";

contract ValidatorTest is Fixture {
    address private _refusing = address(new RefusingValidator());

    function setUp() public override {
        super.setUp();
        collection.mintCard("King", ALICE);
        _approveForAll(ALICE, MARKET);
        collection.setTransferValidator(_refusing);
    }

    function test_ValidatorStopsOwnersAndOperators() public {
        address[2] memory callers = [ALICE, MARKET];
        for (uint256 i; i < callers.length; ++i) {
            _expectError(RefusingValidator.Refused.selector, abi.encode(callers[i], ALICE, BOB, 0));
            vm.prank(callers[i]);
            collection.safeTransferFrom(ALICE, BOB, 0);
        }
    }

    function test_ValidatorIsNotAskedOnMintBurnOrRevocation() public {
        collection.mint(ALICE);
        vm.prank(MARKET);
        collection.burn(0);

        vm.startPrank(ALICE);
        collection.setApprovalForAll(MARKET, false);
        collection.burn(1);
        vm.assertEq(collection.totalSupply(), 0);
    }

    function test_ValidatorIsAskedBeforeTheCardMoves() public {
        address validator = address(new OwnerCheckingValidator());
        collection.setTransferValidator(validator);

        vm.expectCall(validator, abi.encodeCall(ITransferValidator.validateTransfer, (ALICE, ALICE, BOB, 0)));
        _send(ALICE, BOB, 0);
    }

    function test_ZeroTurnsItOff() public {
        vm.assertEq(collection.getTransferValidator(), _refusing);
        _expectEmit();
        emit ICardFiltering.TransferValidatorUpdated(_refusing, address(0));
        collection.setTransferValidator(address(0));

        _send(ALICE, BOB, 0);
        vm.assertEq(collection.ownerOf(0), BOB);
    }

    function test_ValidatorNeedsCode() public {
        _expectError(ICardErrors.NotAContract.selector, abi.encode(ALICE));
        collection.setTransferValidator(ALICE);
    }

    function test_MarketplacesLearnWhichViewToSimulate() public view {
        (bytes4 selector, bool isView) = collection.getTransferValidationFunction();
        vm.assertEq(bytes32(selector), bytes32(bytes4(0xcaee23ea)));
        vm.assertTrue(isView);
    }
}
