// SPDX-License-Identifier: MIT
/* solhint-disable one-contract-per-file, avoid-low-level-calls, no-inline-assembly */
pragma solidity ^0.8.28;

import {ERC4337Utils} from "@openzeppelin/contracts/account/utils/ERC4337Utils.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";

/// @dev Runs as EntryPoint, whose calls an account obeys.
contract MeteredCall {
    function run(
        address account,
        bytes calldata callData,
        uint256 gasLimit
    ) external returns (bool success, uint256 gasUsed, bytes memory reason) {
        uint256 gasBefore = gasleft();
        (success, reason) = account.call{gas: gasLimit}(callData);
        gasUsed = gasBefore - gasleft();
    }
}

/// @title Tries an operation's call before it is signed, even for an account that doesn't exist yet
/// @notice `handleOps` succeeds when that call reverts, so simulating it says too little.
/// @dev Never deployed: its creation code runs in an `eth_call`, which needs no state override, and answers
/// with what `MeteredCall.run` returns. EntryPoint's `delegateAndRevert` lends its identity and undoes the rest.
contract OperationProbe {
    constructor(address account, bytes memory initCode, bytes memory callData, uint256 gasLimit) {
        if (initCode.length > 0) Address.functionCall(address(bytes20(initCode)), Bytes.slice(initCode, 20));

        bytes memory run = abi.encodeCall(MeteredCall.run, (account, callData, gasLimit));
        (, bytes memory reverted) = address(ERC4337Utils.ENTRYPOINT_V08).call(
            abi.encodeWithSignature("delegateAndRevert(address,bytes)", new MeteredCall(), run)
        );
        (, bytes memory answer) = abi.decode(Bytes.slice(reverted, 4), (bool, bytes));
        assembly ("memory-safe") {
            return(add(answer, 32), mload(answer))
        }
    }
}
