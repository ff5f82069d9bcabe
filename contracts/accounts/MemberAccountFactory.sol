// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {ERC7913WebAuthnVerifier} from "@openzeppelin/contracts/utils/cryptography/verifiers/ERC7913WebAuthnVerifier.sol";
import {IMemberAccountFactory} from "../interfaces/IMemberAccountFactory.sol";
import {MemberAccount} from "./MemberAccount.sol";

/// @title Creates members' accounts
/// @dev It takes no argument and makes all that it needs, so its creation code alone decides every address.
contract MemberAccountFactory is IMemberAccountFactory {
    /// @inheritdoc IMemberAccountFactory
    address public immutable verifier;

    /// @inheritdoc IMemberAccountFactory
    address public immutable implementation;

    constructor() {
        verifier = address(new ERC7913WebAuthnVerifier());
        implementation = address(new MemberAccount(verifier));
    }

    /// @inheritdoc IMemberAccountFactory
    function createAccount(bytes32 x, bytes32 y) external returns (address account) {
        account = accountOf(x, y);
        if (account.code.length > 0) return account;

        Clones.cloneDeterministic(implementation, _saltOf(x, y));
        MemberAccount(payable(account)).initialize(x, y);
    }

    /// @inheritdoc IMemberAccountFactory
    function accountOf(bytes32 x, bytes32 y) public view returns (address) {
        return Clones.predictDeterministicAddress(implementation, _saltOf(x, y));
    }

    function _saltOf(bytes32 x, bytes32 y) private pure returns (bytes32) {
        return keccak256(abi.encode(x, y));
    }
}
