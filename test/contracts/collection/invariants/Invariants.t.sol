// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fixture} from "../support/Fixture.sol";
import {Handler} from "./Handler.sol";

/// @notice Random calls, 500 runs of 100 (see hardhat.config.ts), with a full comparison after each.
contract InvariantsTest is Fixture {
    Handler private _handler;

    function setUp() public override {
        super.setUp();
        _handler = new Handler(factory);
    }

    /// @dev The runner asks this which contracts to call.
    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(_handler);
    }

    function invariant_CollectionMatchesTheModel() public view {
        _handler.assertMatchesModel();
    }
}
