// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ITransferValidator} from "../../../../contracts/interfaces/external/ITransferValidator.sol";
import {CardFacts, Design, ICardRenderer} from "../../../../contracts/interfaces/ICardRenderer.sol";

/// @notice Answers with its arguments, so that a test sees exactly what the collection passed on.
contract EchoRenderer is ICardRenderer {
    function tokenURI(CardFacts memory card, Design memory design) public pure returns (string memory) {
        return string(abi.encode(card, design));
    }

    function preview(CardFacts memory card, Design memory design) external pure returns (string memory) {
        return tokenURI(card, design);
    }

    function contractURI(
        string memory name,
        string memory symbol,
        string memory description,
        string memory image
    ) external pure returns (string memory) {
        return string.concat(name, "|", symbol, "|", description, "|", image);
    }
}

contract RefusingValidator is ITransferValidator {
    error Refused(address caller, address from, address to, uint256 tokenId);

    function validateTransfer(address caller, address from, address to, uint256 tokenId) external pure {
        revert Refused(caller, from, to, tokenId);
    }
}

/// @notice Lets a card move only while it is still with `from`, which tells when the validator is asked.
contract OwnerCheckingValidator is ITransferValidator {
    function validateTransfer(address, address from, address, uint256 tokenId) external view {
        require(IERC721(msg.sender).ownerOf(tokenId) == from, "asked too late");
    }
}

/// @notice A registry that refuses by answering false, which OpenSea's never does.
contract NaysayingRegistry {
    function isRegistered(address) external pure returns (bool) {
        return true;
    }

    function subscriptionOf(address) external pure returns (address) {
        return address(0);
    }

    function isOperatorAllowed(address, address) external pure returns (bool) {
        return false;
    }
}
