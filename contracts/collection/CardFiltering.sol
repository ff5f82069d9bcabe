// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibCall} from "solady/src/utils/LibCall.sol";
import {IOperatorRegistry} from "../interfaces/external/IOperatorRegistry.sol";
import {ITransferValidator} from "../interfaces/external/ITransferValidator.sol";
import {ICardFiltering} from "../interfaces/ICardFiltering.sol";
import {BLOCKED} from "../storage/AccountFlag.sol";
import {CardBase} from "./CardBase.sol";

abstract contract CardFiltering is ICardFiltering, CardBase {
    /// @dev One slot, so that a transfer in a collection with neither learns it from one read.
    struct Filters {
        address validator;
        bool hasRegistry;
    }

    Filters private _filters;

    /// @inheritdoc ICardFiltering
    address public operatorFilterRegistry;

    /// @inheritdoc ICardFiltering
    function setOperatorBlocked(address operator, bool blocked) external onlyOwner {
        _setFlag(operator, BLOCKED, blocked);
        emit OperatorBlockedSet(operator, blocked);
    }

    /// @inheritdoc ICardFiltering
    function setOperatorFilterRegistry(address registry, address subscription) external onlyOwner {
        bool isOn = registry != address(0);
        if (isOn) _checkHasCode(registry);

        operatorFilterRegistry = registry;
        _filters.hasRegistry = isOn;
        emit OperatorFilterRegistrySet(registry, isOn ? subscription : address(0));

        if (isOn) _join(IOperatorRegistry(registry), subscription);
    }

    /// @inheritdoc ICardFiltering
    function setTransferValidator(address validator) external onlyOwner {
        if (validator != address(0)) _checkHasCode(validator);

        emit TransferValidatorUpdated(_filters.validator, validator);
        _filters.validator = validator;
    }

    /// @inheritdoc ICardFiltering
    function getTransferValidator() external view returns (address) {
        return _filters.validator;
    }

    /// @inheritdoc ICardFiltering
    function getTransferValidationFunction()
        external
        pure
        returns (bytes4 functionSignature, bool isViewFunction)
    {
        return (ITransferValidator.validateTransfer.selector, true);
    }

    /// @inheritdoc ICardFiltering
    function checkOperator(address operator) public view returns (bool allowed, bytes memory reason) {
        if (isOperatorBlocked(operator))
            return (false, abi.encodeWithSelector(OperatorBlocked.selector, operator));
        if (!_filters.hasRegistry) return (true, reason);

        try IOperatorRegistry(operatorFilterRegistry).isOperatorAllowed(address(this), operator) returns (
            bool answer
        ) {
            if (answer) return (true, reason);
            return (false, abi.encodeWithSelector(OperatorFiltered.selector, operator));
        } catch (bytes memory refusal) {
            return (false, refusal);
        }
    }

    /// @inheritdoc ICardFiltering
    function isOperatorBlocked(address operator) public view returns (bool) {
        return _hasFlag(operator, BLOCKED);
    }

    function _requireAllowed(address operator) internal view {
        (bool allowed, bytes memory reason) = checkOperator(operator);
        if (!allowed) LibCall.bubbleUpRevert(reason);
    }

    /// @dev Acting on a card of one's own is never filtered.
    function _requireOwnerOrAllowed(address cardOwner) internal view {
        if (msg.sender != cardOwner) _requireAllowed(msg.sender);
    }

    function _validateTransfer(address from, address to, uint256 tokenId) internal view {
        address validator = _filters.validator;
        if (validator != address(0))
            ITransferValidator(validator).validateTransfer(msg.sender, from, to, tokenId);
    }

    /// @dev The registry refuses any step that is done already, and the owner can take them there directly.
    function _join(IOperatorRegistry registry, address subscription) private {
        if (!registry.isRegistered(address(this))) registry.register(address(this));
        if (registry.subscriptionOf(address(this)) == subscription) return;

        if (subscription == address(0)) registry.unsubscribe(address(this), false);
        else registry.subscribe(address(this), subscription);
    }
}
