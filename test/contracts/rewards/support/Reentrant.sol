// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {QuirkyToken} from "./QuirkyToken.sol";

/// @notice A payout address and a token in one. While it is being paid or asked to pay, it makes a call of
/// its own, notes the answer and carries on.
contract Reentrant is QuirkyToken {
    address private _target;
    bytes private _call;
    bytes public answer;

    receive() external payable {
        _reenter();
    }

    function aim(address target, bytes calldata call) external {
        (_target, _call) = (target, call);
    }

    function transferFrom(address from, address to, uint256 amount) public override returns (bool) {
        _reenter();
        return super.transferFrom(from, to, amount);
    }

    function _reenter() private {
        (, answer) = _target.call(_call);
    }
}
