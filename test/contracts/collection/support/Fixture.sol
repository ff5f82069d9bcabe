// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {LibString} from "solady/src/utils/LibString.sol";
import {CardCollection} from "../../../../contracts/CardCollection.sol";
import {ICardFactory} from "../../../../contracts/interfaces/ICardFactory.sol";
import {ICardMinters} from "../../../../contracts/interfaces/ICardMinters.sol";
import {vm} from "../../support/Vm.sol";
import {EchoRenderer} from "./Doubles.sol";

address constant ALICE = address(0xA11CE);
address constant BOB = address(0xB0B);
address constant CAROL = address(0xCA401);
address constant MARKET = address(0x3A4CE7);
address constant VAULT = address(0x7A017);

/// @notice A new collection, which the test contract owns and mints for.
abstract contract Fixture {
    uint256 internal constant START = 1_800_000_000;

    ICardFactory internal factory;
    CardCollection internal collection;

    function setUp() public virtual {
        vm.warp(START);
        factory = _deployFactory(address(new EchoRenderer()));
        collection = CardCollection(factory.createCollection("Chess Club", "CHESS"));
    }

    function _deployFactory(address renderer) internal returns (ICardFactory) {
        address implementation = _deploy("CardCollection.sol:CardCollection", "");
        return ICardFactory(_deploy("CardFactory.sol:CardFactory", abi.encode(implementation, renderer)));
    }

    function _send(address from, address to, uint256 tokenId) internal {
        vm.prank(from);
        collection.transferFrom(from, to, tokenId);
    }

    function _approveForAll(address cardOwner, address operator) internal {
        vm.prank(cardOwner);
        collection.setApprovalForAll(operator, true);
    }

    function _expectError(bytes4 selector, bytes memory args) internal {
        vm.expectRevert(bytes.concat(selector, args));
    }

    /// @dev The next call comes from `caller`, and must be refused for not being the owner's.
    function _expectOwnerOnly(address caller) internal {
        _expectError(Ownable.OwnableUnauthorizedAccount.selector, abi.encode(caller));
        vm.prank(caller);
    }

    /// @dev The next call comes from `caller`, and must be refused for not being a minter's.
    function _expectMinterOnly(address caller) internal {
        _expectError(ICardMinters.NotMinter.selector, abi.encode(caller));
        vm.prank(caller);
    }

    function _expectEmit() internal {
        vm.expectEmit(address(collection));
    }

    function _assertCard(
        uint256 tokenId,
        address cardOwner,
        string memory name,
        uint256 level
    ) internal view {
        (string memory actualName, uint256 actualLevel) = collection.cards(tokenId);
        vm.assertEq(collection.ownerOf(tokenId), cardOwner);
        vm.assertEq(bytes(actualName), bytes(name));
        vm.assertEq(actualLevel, level);
    }

    function _text(uint256 length) internal pure returns (string memory) {
        return LibString.repeat("x", length);
    }

    /// @dev From the artifact: `new` would compile the contract again, and with other settings.
    function _deploy(string memory artifact, bytes memory args) internal returns (address deployed) {
        bytes memory code = bytes.concat(vm.getCode(artifact), args);
        assembly ("memory-safe") {
            deployed := create(0, add(code, 32), mload(code))
        }
    }
}
