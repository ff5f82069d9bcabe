// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {IERC721Receiver} from "@openzeppelin/contracts/token/ERC721/IERC721Receiver.sol";
import {ICardHolding} from "../../../../contracts/interfaces/ICardHolding.sol";

contract AcceptingReceiver is IERC721Receiver {
    event Received(address operator, address from, uint256 tokenId, bytes data);

    function onERC721Received(
        address operator,
        address from,
        uint256 tokenId,
        bytes calldata data
    ) external returns (bytes4) {
        emit Received(operator, from, tokenId, data);
        return this.onERC721Received.selector;
    }
}

contract RefusingReceiver is IERC721Receiver {
    function onERC721Received(address, address, uint256, bytes calldata) external pure returns (bytes4) {
        return 0xdeadbeef;
    }
}

contract RevertingReceiver is IERC721Receiver {
    error NoThanks();

    function onERC721Received(address, address, uint256, bytes calldata) external pure returns (bytes4) {
        revert NoThanks();
    }
}

/// @notice Notes whose clock is running, and sends the card on to the address in `data`, from inside the hook.
contract ReenteringReceiver is IERC721Receiver {
    address public holderSeen;

    function onERC721Received(
        address,
        address,
        uint256 tokenId,
        bytes calldata data
    ) external returns (bytes4) {
        (holderSeen, ) = ICardHolding(msg.sender).getHoldingInfo(tokenId);
        IERC721(msg.sender).transferFrom(address(this), abi.decode(data, (address)), tokenId);
        return this.onERC721Received.selector;
    }
}
