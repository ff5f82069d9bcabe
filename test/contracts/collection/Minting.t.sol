// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721} from "solady/src/tokens/ERC721.sol";
import {LibString} from "solady/src/utils/LibString.sol";
import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {ICardMetadata} from "../../../contracts/interfaces/ICardMetadata.sol";
import {ICardMinting} from "../../../contracts/interfaces/ICardMinting.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, Fixture} from "./support/Fixture.sol";
import {RevertingReceiver} from "./support/Receivers.sol";

contract MintingTest is Fixture {
    function test_IdsCountFromZeroAndLevelsStartAtOne() public {
        _expectEmit();
        emit ERC721.Transfer(address(0), ALICE, 0);
        _expectEmit();
        emit ICardMinting.CardMinted(0, ALICE, "King");
        vm.assertEq(collection.mintCard("King", ALICE), 0);

        _expectEmit();
        emit ICardMinting.CardMinted(1, BOB, "");
        vm.assertEq(collection.mint(BOB), 1);

        _assertCard(0, ALICE, "King", 1);
        _assertCard(1, BOB, "", 1);
    }

    function testFuzz_AnyBytesComeBackAsTheName(bytes memory first, bytes memory second) public {
        string[3] memory names = [_clip(first), _clip(second), _clip(first)];
        for (uint256 i; i < names.length; ++i) collection.mintCard(names[i], ALICE);
        for (uint256 i; i < names.length; ++i) _assertCard(i, ALICE, names[i], 1);
    }

    function test_NamesWhoseKeysCollideStayApart() public {
        string[4] memory names = ["Card 400287", "Card 431187", "Card 431187", "Card 400287"];
        uint256 keys = 2 ** 38 - 1;
        vm.assertEq(uint256(keccak256(bytes(names[0]))) % keys, uint256(keccak256(bytes(names[1]))) % keys);

        for (uint256 i; i < names.length; ++i) collection.mintCard(names[i], ALICE);
        for (uint256 i; i < names.length; ++i) _assertCard(i, ALICE, names[i], 1);
    }

    function test_NameIsAtMost128Bytes() public {
        _assertCard(collection.mintCard(_text(128), ALICE), ALICE, _text(128), 1);
        _expectError(ICardErrors.NameTooLong.selector, abi.encode(129));
        collection.mintCard(_text(129), ALICE);
    }

    function test_OnlyMintersMintAndSetLevels() public {
        collection.mint(ALICE);
        _expectMinterOnly(ALICE);
        collection.mintCard("King", ALICE);
        _expectMinterOnly(ALICE);
        collection.mint(ALICE);
        _expectMinterOnly(ALICE);
        collection.mintWithId(ALICE, 7);
        _expectMinterOnly(ALICE);
        collection.setLevel(0, 2);
    }

    function test_NeitherZeroNorTheCollectionCanReceive() public {
        vm.expectRevert(ERC721.TransferToZeroAddress.selector);
        collection.mintCard("King", address(0));
        vm.expectRevert(ICardErrors.TransferToCollection.selector);
        collection.mintCard("King", address(collection));
        vm.expectRevert(ICardErrors.TransferToCollection.selector);
        collection.mintWithId(address(collection), 7);
    }

    function test_MintingCallsNoHook() public {
        address receiver = address(new RevertingReceiver());
        _assertCard(collection.mintCard("King", receiver), receiver, "King", 1);
    }

    function testFuzz_ChosenIdIsUsedOnceEvenIfBurned(uint256 tokenId) public {
        collection.mintWithId(ALICE, tokenId);
        _assertCard(tokenId, ALICE, "", 1);
        _expectError(ICardMinting.TokenIdTaken.selector, abi.encode(tokenId));
        collection.mintWithId(BOB, tokenId);

        vm.prank(ALICE);
        collection.burn(tokenId);
        _expectError(ICardMinting.TokenIdTaken.selector, abi.encode(tokenId));
        collection.mintWithId(BOB, tokenId);
    }

    function test_CountingSkipsChosenIdsEvenIfBurned() public {
        collection.mintWithId(ALICE, 1);
        collection.mintWithId(ALICE, 2);
        vm.prank(ALICE);
        collection.burn(2);

        vm.assertEq(collection.mint(BOB), 0);
        vm.assertEq(collection.mintCard("King", BOB), 3);
    }

    function test_CountingCrossesALongRunOfChosenIds() public {
        for (uint256 id; id < 600; ++id) collection.mintWithId(ALICE, id);
        vm.assertEq(collection.mint(BOB), 600);
    }

    function testFuzz_SetLevelChangesOnlyTheLevel(uint16 level) public {
        vm.assume(level != 0);
        collection.mintCard("King", ALICE);
        vm.warp(START + 5);

        _expectEmit();
        emit ICardMinting.LevelSet(0, level);
        _expectEmit();
        emit ICardMetadata.MetadataUpdate(0);
        collection.setLevel(0, level);

        (, uint256 holdingTime) = collection.getHoldingInfo(0);
        vm.assertEq(holdingTime, 5);
        _assertCard(0, ALICE, "King", level);
    }

    function test_LevelIsFromOneTo65535() public {
        collection.mint(ALICE);
        uint256[3] memory levels = [0, 65_536, type(uint256).max];
        for (uint256 i; i < levels.length; ++i) {
            _expectError(ICardErrors.LevelOutOfRange.selector, abi.encode(levels[i]));
            collection.setLevel(0, levels[i]);
        }
    }

    function _clip(bytes memory text) private pure returns (string memory) {
        return LibString.slice(string(text), 0, 128);
    }
}
