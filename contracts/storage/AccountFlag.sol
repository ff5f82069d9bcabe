// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice One of the 224 spare bits of an account's balance slot, which a transfer reads anyway.
type AccountFlag is uint224;

AccountFlag constant MINTER = AccountFlag.wrap(1 << 0);
AccountFlag constant WHITELISTED = AccountFlag.wrap(1 << 1);
AccountFlag constant BLOCKED = AccountFlag.wrap(1 << 2);

using AccountFlagLib for AccountFlag global;

library AccountFlagLib {
    function isSetIn(AccountFlag flag, uint224 bits) internal pure returns (bool) {
        return bits & AccountFlag.unwrap(flag) != 0;
    }

    function setIn(AccountFlag flag, uint224 bits, bool value) internal pure returns (uint224) {
        return value ? bits | AccountFlag.unwrap(flag) : bits & ~AccountFlag.unwrap(flag);
    }
}
