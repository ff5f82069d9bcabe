// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {OperatorFilterRegistry} from "operator-filter-registry/src/OperatorFilterRegistry.sol";
import {IOperatorRegistry} from "../../../contracts/interfaces/external/IOperatorRegistry.sol";
import {ICardFiltering} from "../../../contracts/interfaces/ICardFiltering.sol";
import {vm} from "../support/Vm.sol";
import {NaysayingRegistry} from "./support/Doubles.sol";
import {FilteredOperator} from "./support/FilteredOperator.sol";
import {AcceptingReceiver, RefusingReceiver} from "./support/Receivers.sol";

contract BlocklistTest is FilteredOperator {
    function _filter(address operator) internal override returns (bytes memory) {
        _expectEmit();
        emit ICardFiltering.OperatorBlockedSet(operator, true);
        collection.setOperatorBlocked(operator, true);
        return abi.encodeWithSelector(ICardFiltering.OperatorBlocked.selector, operator);
    }

    function _lift(address operator) internal override {
        collection.setOperatorBlocked(operator, false);
    }
}

/// @dev The registry is OpenSea's own source, from its npm package.
abstract contract FilteredByRegistry is FilteredOperator {
    OperatorFilterRegistry internal registry = new OperatorFilterRegistry();

    function _lift(address) internal override {
        collection.setOperatorFilterRegistry(address(0), address(0));
    }
}

contract RegistryAddressTest is FilteredByRegistry {
    function _filter(address operator) internal override returns (bytes memory) {
        collection.setOperatorFilterRegistry(address(registry), address(0));
        registry.updateOperator(address(collection), operator, true);
        return abi.encodeWithSelector(IOperatorRegistry.AddressFiltered.selector, operator);
    }
}

contract RegistryCodeHashTest is FilteredByRegistry {
    function _filter(address operator) internal override returns (bytes memory) {
        vm.etch(operator, type(AcceptingReceiver).runtimeCode);
        collection.setOperatorFilterRegistry(address(registry), address(0));
        registry.updateCodeHash(address(collection), operator.codehash, true);
        return
            abi.encodeWithSelector(IOperatorRegistry.CodeHashFiltered.selector, operator, operator.codehash);
    }
}

contract RegistrySubscriptionTest is FilteredByRegistry {
    function _filter(address operator) internal override returns (bytes memory) {
        registry.register(address(this));
        collection.setOperatorFilterRegistry(address(registry), address(this));
        registry.updateOperator(address(this), operator, true);
        return abi.encodeWithSelector(IOperatorRegistry.AddressFiltered.selector, operator);
    }
}

contract RegistryThatAnswersFalseTest is FilteredByRegistry {
    function _filter(address operator) internal override returns (bytes memory) {
        collection.setOperatorFilterRegistry(address(new NaysayingRegistry()), address(0));
        return abi.encodeWithSelector(ICardFiltering.OperatorFiltered.selector, operator);
    }
}

contract BrokenRegistryTest is FilteredByRegistry {
    function _filter(address) internal override returns (bytes memory) {
        collection.setOperatorFilterRegistry(address(registry), address(0));
        vm.etch(address(registry), type(RefusingReceiver).runtimeCode);
        return "";
    }
}
