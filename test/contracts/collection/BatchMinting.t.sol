// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721} from "solady/src/tokens/ERC721.sol";
import {LibString} from "solady/src/utils/LibString.sol";
import {ICardBatchMinting} from "../../../contracts/interfaces/ICardBatchMinting.sol";
import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {ICardSupply} from "../../../contracts/interfaces/ICardSupply.sol";
import {MintRow} from "../../../contracts/storage/MintRow.sol";
import {vm} from "../support/Vm.sol";
import {Batches} from "./support/Batches.sol";
import {ALICE, BOB, CAROL, Fixture} from "./support/Fixture.sol";

contract BatchMintingTest is Fixture {
    bytes32 private constant JOB = keccak256("members.csv");
    bytes private constant KING = "\x04King";

    function test_RowsAreMintedInOrderAndListedInOneEvent() public {
        bytes memory names = "\x04King\x05Queen";
        MintRow[] memory rows = new MintRow[](2);
        rows[0] = Batches.row(ALICE, 2, 7, 1);
        rows[1] = Batches.row(BOB, 1, 65_535, 0);
        collection.mintWithId(CAROL, 1);

        uint256[] memory words = new uint256[](3);
        words[0] = MintRow.unwrap(Batches.row(ALICE, 0, 7, 1));
        words[1] = MintRow.unwrap(Batches.row(ALICE, 2, 7, 1));
        words[2] = MintRow.unwrap(Batches.row(BOB, 3, 65_535, 0));
        _expectEmit();
        emit ICardBatchMinting.BatchMinted(JOB, 0, 3, 0, names, words);
        collection.mintBatch(JOB, 0, names, rows, 0);

        _assertCard(0, ALICE, "Queen", 7);
        _assertCard(1, CAROL, "", 1);
        _assertCard(2, ALICE, "Queen", 7);
        _assertCard(3, BOB, "King", 65_535);
        vm.assertEq(collection.totalSupply(), 4);
        vm.assertEq(collection.mint(BOB), 4);
    }

    function testFuzz_AnyNamesComeBackFromSeveralBatches(bytes[6] memory texts, uint8 seed) public {
        uint16 count = uint16(seed % texts.length) + 1;
        bytes memory names;
        MintRow[] memory rows = new MintRow[](count);
        for (uint16 i; i < count; ++i) {
            names = bytes.concat(names, Batches.name(LibString.slice(string(texts[i]), 0, 128)));
            rows[i] = Batches.row(ALICE, 1, 1, i);
        }
        collection.mintBatch(JOB, 0, names, rows, 0);
        collection.mintBatch(JOB, count, bytes.concat(KING, names), rows, 0);

        _assertCard(count, ALICE, "King", 1);
        for (uint256 i; i < count; ++i) {
            string memory name = LibString.slice(string(texts[i]), 0, 128);
            _assertCard(i, ALICE, name, 1);
            if (i + 1 < count) _assertCard(count + i + 1, ALICE, name, 1);
        }
    }

    function testFuzz_BatchMustStartWhereTheJobLeftOff(uint256 position) public {
        vm.assume(position != 3);
        _mintKings(JOB, 0, 3, 0);
        _expectError(ICardBatchMinting.WrongJobPosition.selector, abi.encode(JOB, position, 3));
        _mintKings(JOB, position, 3, 0);
    }

    function test_AnotherMinterResumesTheJob() public {
        _mintKings(JOB, 0, 3, 0);
        collection.setMinter(BOB, true);
        vm.prank(BOB);
        _mintKings(JOB, 3, 2, 0);

        vm.assertEq(collection.jobPosition(JOB), 5);
        vm.assertEq(collection.jobPosition(keccak256("other.csv")), 0);
    }

    function test_SkippedCardsUseUpPositionsButNoIds() public {
        _mintKings(JOB, 0, 2, 10);
        vm.assertEq(collection.jobPosition(JOB), 12);
        vm.assertEq(collection.totalMinted(), 2);
    }

    function test_EachBatchPointsToTheOneBefore() public {
        vm.roll(40);
        _mintKings("first", 0, 1, 0);
        vm.roll(90);

        uint256[] memory words = new uint256[](1);
        words[0] = MintRow.unwrap(Batches.row(ALICE, 1, 1, 0));
        _expectEmit();
        emit ICardBatchMinting.BatchMinted(JOB, 0, 1, 40, KING, words);
        _mintKings(JOB, 0, 1, 0);
        vm.assertEq(collection.lastBatchBlock(), 90);
    }

    function test_OnlyMintersMintBatches() public {
        _expectMinterOnly(ALICE);
        _mintKings(JOB, 0, 1, 0);
    }

    function test_BatchRespectsTheCap() public {
        collection.setMaxSupply(3);
        _expectError(ICardSupply.MaxSupplyExceeded.selector, abi.encode(3));
        _mintKings(JOB, 0, 4, 0);
    }

    function test_EmptyBatchReverts() public {
        vm.expectRevert(ICardBatchMinting.EmptyBatch.selector);
        collection.mintBatch(JOB, 0, KING, new MintRow[](0), 1);
    }

    function test_OneBadRowStopsTheBatch() public {
        _assertSecondRowReverts(
            Batches.row(BOB, 0, 1, 0),
            ICardBatchMinting.InvalidRow.selector,
            abi.encode(1)
        );
        _assertSecondRowReverts(
            Batches.row(BOB, 1, 1, 1),
            ICardBatchMinting.InvalidRow.selector,
            abi.encode(1)
        );
        _assertSecondRowReverts(
            Batches.row(BOB, 1, 0, 0),
            ICardErrors.LevelOutOfRange.selector,
            abi.encode(0)
        );
        _assertSecondRowReverts(Batches.row(address(0), 1, 1, 0), ERC721.TransferToZeroAddress.selector, "");
        _assertSecondRowReverts(
            Batches.row(address(collection), 1, 1, 0),
            ICardErrors.TransferToCollection.selector,
            ""
        );
    }

    function test_MalformedNamesRevert() public {
        MintRow[] memory rows = Batches.only(Batches.row(ALICE, 1, 1, 0));
        vm.expectRevert(ICardBatchMinting.TruncatedNames.selector);
        collection.mintBatch(JOB, 0, "\x05King", rows, 0);

        _expectError(ICardErrors.NameTooLong.selector, abi.encode(129));
        collection.mintBatch(JOB, 0, bytes.concat(KING, KING, KING, Batches.name(_text(129))), rows, 0);
    }

    function test_NamesFillAPageAndNoMore() public {
        bytes memory names = bytes(LibString.repeat(string(Batches.name(_text(127))), 191));
        MintRow[] memory rows = Batches.only(Batches.row(ALICE, 1, 1, 191));

        _expectError(ICardBatchMinting.BatchNamesTooLong.selector, abi.encode(24_576));
        collection.mintBatch(JOB, 0, bytes.concat(names, Batches.name(_text(127))), rows, 0);

        collection.mintBatch(JOB, 0, bytes.concat(names, Batches.name(_text(126))), rows, 0);
        _assertCard(0, ALICE, _text(126), 1);
    }

    function _mintKings(bytes32 job, uint256 position, uint64 quantity, uint256 skipped) private {
        collection.mintBatch(job, position, KING, Batches.only(Batches.row(ALICE, quantity, 1, 0)), skipped);
    }

    function _assertSecondRowReverts(MintRow bad, bytes4 selector, bytes memory args) private {
        MintRow[] memory rows = new MintRow[](2);
        rows[0] = Batches.row(ALICE, 1, 1, 0);
        rows[1] = bad;
        _expectError(selector, args);
        collection.mintBatch(JOB, 0, KING, rows, 0);
    }
}
