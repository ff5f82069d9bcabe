// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {OperatorFilterRegistry} from "operator-filter-registry/src/OperatorFilterRegistry.sol";
import {IOperatorRegistry} from "../../../contracts/interfaces/external/IOperatorRegistry.sol";
import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {ICardFiltering} from "../../../contracts/interfaces/ICardFiltering.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, Fixture, MARKET} from "./support/Fixture.sol";

/// @notice Joining and leaving OpenSea's registry.
contract RegistryTest is Fixture {
    OperatorFilterRegistry private _registry = new OperatorFilterRegistry();

    function test_JoiningRegistersAndFiltersNobody() public {
        _expectEmit();
        emit ICardFiltering.OperatorFilterRegistrySet(address(_registry), address(0));
        collection.setOperatorFilterRegistry(address(_registry), address(0));

        (bool allowed, ) = collection.checkOperator(MARKET);
        vm.assertTrue(allowed);
        vm.assertTrue(_registry.isRegistered(address(collection)));
        vm.assertEq(collection.operatorFilterRegistry(), address(_registry));
    }

    function test_AnySubscriptionMayFollowAnyOther() public {
        _register(ALICE);
        _register(BOB);
        address[6] memory steps = [ALICE, ALICE, BOB, address(0), address(0), ALICE];
        for (uint256 i; i < steps.length; ++i) {
            collection.setOperatorFilterRegistry(address(_registry), steps[i]);
            vm.assertEq(_registry.subscriptionOf(address(collection)), steps[i]);
        }
    }

    function test_OwnListSurvivesTurningTheRegistryOffAndOn() public {
        collection.setOperatorFilterRegistry(address(_registry), address(0));
        _registry.updateOperator(address(collection), MARKET, true);

        _expectEmit();
        emit ICardFiltering.OperatorFilterRegistrySet(address(0), address(0));
        collection.setOperatorFilterRegistry(address(0), ALICE);
        collection.setOperatorFilterRegistry(address(_registry), address(0));

        (bool allowed, ) = collection.checkOperator(MARKET);
        vm.assertFalse(allowed);
    }

    function test_FollowingAnUnregisteredAddressReverts() public {
        _expectError(IOperatorRegistry.NotRegistered.selector, abi.encode(ALICE));
        collection.setOperatorFilterRegistry(address(_registry), ALICE);
    }

    function test_RegistryNeedsCode() public {
        _expectError(ICardErrors.NotAContract.selector, abi.encode(ALICE));
        collection.setOperatorFilterRegistry(ALICE, address(0));
    }

    function _register(address curator) private {
        vm.prank(curator);
        _registry.register(curator);
    }
}
