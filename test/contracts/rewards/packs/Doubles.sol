// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC1155} from "@openzeppelin/contracts/token/ERC1155/IERC1155.sol";

enum Manner {
    Accepts,
    Reverts,
    AnswersWrongly
}

/// @notice Notes how its ERC-1155 hook was called, and may make one call of its own from inside it.
contract PackReceiver {
    error NotWanted();

    bytes public heard;
    uint256 public balanceInHook;
    bool public didReenter;
    bytes public answer;
    Manner private _manner;
    bytes private _call;

    function behave(Manner manner) external {
        _manner = manner;
    }

    function reenterWith(bytes calldata call) external {
        _call = call;
    }

    function onERC1155Received(address, address, uint256, uint256, bytes calldata) external returns (bytes4) {
        return _receive();
    }

    function onERC1155BatchReceived(
        address,
        address,
        uint256[] calldata,
        uint256[] calldata,
        bytes calldata
    ) external returns (bytes4) {
        return _receive();
    }

    function _receive() private returns (bytes4) {
        if (_manner == Manner.Reverts) revert NotWanted();
        heard = msg.data;
        balanceInHook = IERC1155(msg.sender).balanceOf(address(this), 0);

        bytes memory call = _call;
        delete _call;
        if (call.length > 0) (didReenter, answer) = msg.sender.call(call);
        return _manner == Manner.Accepts ? msg.sig : bytes4(0xdeadbeef);
    }
}

/// @notice A stand-in for ArbSys, which refuses what Nitro's `ArbBlockHash` refuses.
contract ArbSysStandIn {
    uint256 public arbBlockNumber;

    function roll(uint256 number) external {
        arbBlockNumber = number;
    }

    function arbBlockHash(uint256 number) external view returns (bytes32) {
        require(number < arbBlockNumber && number + 256 >= arbBlockNumber, "InvalidBlockNumber");
        return standInHash(number);
    }
}

/// @notice A stand-in for EIP-2935's contract, which reverts outside its window. Beside an ArbSys it is
/// Arbitrum's, with Arbitrum's numbers and window.
contract HistoryStandIn {
    // solhint-disable-next-line no-complex-fallback, payable-fallback
    fallback(bytes calldata input) external returns (bytes memory) {
        (uint256 current, uint256 window) = address(0x64).code.length > 0
            ? (ArbSysStandIn(address(0x64)).arbBlockNumber(), 393_168)
            : (block.number, 8_191);
        uint256 number = abi.decode(input, (uint256));
        require(input.length == 32 && number < current && current - number <= window, "Out of range");
        return abi.encode(standInHash(number));
    }
}

function standInHash(uint256 number) pure returns (bytes32) {
    return keccak256(abi.encode("block", number));
}
