// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibString} from "solady/src/utils/LibString.sol";
import {ERC1155} from "solady/src/tokens/ERC1155.sol";
import {ICardPacks} from "../../../../contracts/interfaces/ICardPacks.sol";
import {Opening, OpeningStage, PackCard} from "../../../../contracts/packs/PackTypes.sol";
import {ALICE, BOB} from "../../collection/support/Fixture.sol";
import {vm} from "../../support/Vm.sol";
import {BOOSTER, PacksFixture, SINGLE} from "./PacksFixture.sol";

contract PackOpeningsTest is PacksFixture {
    uint256 private constant PAWN = 1;

    function test_OpeningBurnsAndRecords() public {
        packs.mintPacks(BOOSTER, ALICE, 3);
        vm.expectEmit(address(packs));
        emit ICardPacks.Opened(0, ALICE, BOOSTER, 2);
        vm.prank(ALICE);
        vm.assertEq(packs.open(BOOSTER, 2), 0);

        vm.assertEq(
            abi.encode(packs.getOpening(0)),
            abi.encode(Opening(ALICE, 0, 2, OpeningStage.Opened, 1_000))
        );
        vm.assertEq(packs.balanceOf(ALICE, BOOSTER), 1);
        vm.assertEq(packs.cardsOwed(), 15);
        vm.assertEq(_open(SINGLE, 1), 1);
        vm.assertEq(packs.openingCount(), 2);
    }

    function test_RefusesNothingTooManyAndWhatIsNotOwned() public {
        packs.mintPacks(BOOSTER, ALICE, 21);
        vm.startPrank(ALICE);
        _expectError(ICardPacks.CardCountOutOfRange.selector, abi.encode(0));
        packs.open(BOOSTER, 0);
        _expectError(ICardPacks.CardCountOutOfRange.selector, abi.encode(105));
        packs.open(BOOSTER, 21);
        vm.expectRevert(ERC1155.InsufficientBalance.selector);
        packs.open(SINGLE, 1);
    }

    function testFuzz_TheDrawIsTheSameWhoeverRevealsAndWhen(
        bytes32 hash,
        address revealer,
        uint8 wait
    ) public {
        vm.assume(hash != 0);
        _open(BOOSTER, 2);
        _pass(uint256(wait) + 1);
        vm.setBlockhash(1_000, hash);
        vm.warp(START + wait);

        uint256[] memory picks = _expectedPicks(0, hash);
        uint256[] memory tokenIds = new uint256[](10);
        for (uint256 i; i < 10; ++i) tokenIds[i] = i;
        vm.expectEmit(address(packs));
        emit ICardPacks.Revealed(0, keccak256(abi.encode(hash, packs, 0)), tokenIds, picks);
        vm.prank(revealer);
        packs.reveal(0);

        _assertCards(BOOSTER, picks);
        (, uint256 heldSince, ) = collection.holdingOf(9);
        vm.assertEq(heldSince, START + wait);
        vm.assertEq(packs.getOpening(0).blockNumber, vm.getBlockNumber());
        vm.assertEq(packs.cardsOwed(), 0);
    }

    function test_NothingShowsInTheBlockOfTheOpening() public {
        _open(BOOSTER, 1);
        _expectError(ICardPacks.RevealTooEarly.selector, abi.encode(1_000));
        packs.reveal(0);
        _expectError(ICardPacks.RevealTooEarly.selector, abi.encode(1_000));
        packs.previewDraw(0);
    }

    function test_AnOpeningIsRevealedOnce() public {
        _expectError(ICardPacks.UnknownOpening.selector, abi.encode(0));
        packs.reveal(0);

        _open(BOOSTER, 1);
        _pass(1);
        packs.reveal(0);
        _expectError(ICardPacks.AlreadyRevealed.selector, abi.encode(0));
        packs.reveal(0);
    }

    function test_AnOpenerThatRevertsGetsItsCardsAnyway() public {
        _open(BOOSTER, 4);
        vm.etch(ALICE, hex"5f5ffd");
        _pass(1);
        uint256[] memory picks = packs.previewDraw(0);
        packs.reveal(0);
        _assertCards(BOOSTER, picks);
    }

    function test_UndoingARevealDrawsNothingNew() public {
        _open(BOOSTER, 4);
        _pass(1);
        uint256[] memory picks = packs.previewDraw(0);
        vm.expectRevert(bytes("Not good enough"));
        this.revealAndRegret();

        _open(SINGLE, 1);
        _pass(7);
        packs.reveal(0);
        _assertCards(BOOSTER, picks);
    }

    function testFuzz_TooLittleGasChangesNothing(uint24 gasLimit) public {
        _open(BOOSTER, 1);
        _pass(1);
        uint256[] memory picks = packs.previewDraw(0);
        try packs.reveal{gas: gasLimit % 500_000}(0) {
            _assertCards(BOOSTER, picks);
        } catch {
            vm.assertTrue(packs.getOpening(0).stage == OpeningStage.Opened);
        }
    }

    function test_AnExpiredHashGivesTheCommonest() public {
        vm.etch(0x0000F90827F1C53a10cb7A02335B175320002935, "");
        _open(BOOSTER, 4);
        _pass(257);
        packs.reveal(0);
        _assertCards(BOOSTER, _repeat(PAWN, 20));
    }

    function test_AmongEqualsTheCommonestIsTheFirstOfTheLowestLevel() public {
        PackCard[] memory odds = _chessOdds();
        (odds[0].weight, odds[2]) = (60, PackCard("Other pawn", 1, 60));
        packs.definePack(2, "Ties", 2, odds);
        _open(2, 1);
        _pass(10_000);
        packs.reveal(0);
        _assertCards(2, _repeat(PAWN, 2));
    }

    function test_WithoutTheRoleTheDrawIsFixedAndCollectedLater() public {
        collection.setMinter(address(packs), false);
        _open(BOOSTER, 4);
        _pass(1);
        uint256[] memory picks = _expectedPicks(0, blockhash(1_000));
        vm.expectEmit(address(packs));
        emit ICardPacks.Drawn(0, keccak256(abi.encode(blockhash(1_000), packs, 0)));
        packs.reveal(0);

        _pass(10_000);
        _expectNoMinterRole();
        packs.reveal(0);
        collection.setMinter(address(packs), true);
        packs.reveal(0);
        _assertCards(BOOSTER, picks);
    }

    function test_AnyoneMayFixTheDrawForLittleGas() public {
        _open(BOOSTER, 20);
        _expectError(ICardPacks.RevealTooEarly.selector, abi.encode(1_000));
        packs.fixDraw(0);

        _pass(1);
        uint256[] memory picks = _expectedPicks(0, blockhash(1_000));
        vm.prank(BOB);
        packs.fixDraw{gas: 100_000}(0);
        _pass(10_000);
        _expectError(ICardPacks.AlreadyDrawn.selector, abi.encode(0));
        packs.fixDraw(0);

        packs.reveal(0);
        _assertCards(BOOSTER, picks);
        _expectError(ICardPacks.AlreadyDrawn.selector, abi.encode(0));
        packs.fixDraw(0);
    }

    function test_TheCapLetsWholeOpeningsThroughAndFixesTheRest() public {
        _open(BOOSTER, 2);
        _open(BOOSTER, 1);
        collection.setMaxSupply(5);
        _pass(1);
        bytes memory picks = abi.encode(packs.previewDraw(0));
        packs.reveal(0);
        packs.reveal(1);

        _pass(10_000);
        vm.assertEq(collection.totalMinted(), 5);
        vm.assertEq(abi.encode(packs.previewDraw(0)), picks);
        _expectError(ICardPacks.NoRoomUnderCap.selector, abi.encode(10));
        packs.reveal(0);
    }

    function test_PacksOutliveAHandoverAndTheOwnerItself() public {
        packs.mintPacks(BOOSTER, ALICE, 1);
        _handOverTo(BOB);
        vm.prank(BOB);
        collection.renounceOwnership();

        vm.prank(ALICE);
        packs.open(BOOSTER, 1);
        _pass(1);
        packs.reveal(0);
        vm.assertEq(collection.balanceOf(ALICE), 5);
    }

    function test_TheDearestOpeningFitsInATransaction() public {
        PackCard[] memory odds = new PackCard[](178);
        for (uint256 i; i < odds.length; ++i)
            odds[i] = PackCard(string.concat(_text(125), LibString.toString(100 + i)), 9, 1);
        packs.definePack(2, "Box", 100, odds);
        _open(2, 1);
        _pass(1);
        packs.reveal{gas: 16_000_000}(0);
        vm.assertEq(collection.balanceOf(ALICE), 100);
    }

    /// @dev With 3 degrees of freedom, a fair draw passes 16.27 once in a thousand tries.
    function test_AHundredThousandDrawsAgreeWithTheWeights() public {
        uint256[4] memory seen;
        for (uint256 round; round < 1_000; ++round) {
            uint256 openingId = _open(BOOSTER, 20);
            _pass(1);
            uint256[] memory picks = packs.previewDraw(openingId);
            for (uint256 i; i < picks.length; ++i) ++seen[picks[i]];
        }

        uint256 thousandths;
        for (uint256 i; i < seen.length; ++i) {
            uint256 expected = uint256(_chessOdds()[i].weight) * 1_000;
            thousandths += (uint256((int256(seen[i]) - int256(expected)) ** 2) * 1_000) / expected;
        }
        vm.assertLt(thousandths, 16_270);
    }

    function revealAndRegret() external {
        packs.reveal(0);
        revert("Not good enough");
    }
}
