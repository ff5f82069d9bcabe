// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC1155} from "solady/src/tokens/ERC1155.sol";
import {SafeCastLib} from "solady/src/utils/SafeCastLib.sol";
import {ICardErrors} from "../../../../contracts/interfaces/ICardErrors.sol";
import {ICardPacks} from "../../../../contracts/interfaces/ICardPacks.sol";
import {ICardPacksFactory} from "../../../../contracts/interfaces/ICardPacksFactory.sol";
import {Gift, PackCard} from "../../../../contracts/packs/PackTypes.sol";
import {ALICE, BOB} from "../../collection/support/Fixture.sol";
import {vm} from "../../support/Vm.sol";
import {PackReceiver} from "./Doubles.sol";
import {BOOSTER, Packs, PacksFixture, SINGLE} from "./PacksFixture.sol";

/// @notice Creating the contract, defining kinds, and issuing packs.
contract PackCatalogTest is PacksFixture {
    uint256 private constant NEXT = 2;

    function test_EachCollectionGetsOneContractWhereItWasForetold() public {
        address other = factory.createCollection("Go Club", "GO");
        (address foretold, bool exists) = packsFactory.packsOf(other);
        vm.assertFalse(exists);

        vm.expectEmit(address(packsFactory));
        emit ICardPacksFactory.PacksCreated(other, foretold);
        packsFactory.createPacks(other);
        vm.assertEq(Packs(foretold).collection(), other);

        _expectError(ICardPacksFactory.PacksAlreadyCreated.selector, abi.encode(foretold));
        packsFactory.createPacks(other);
    }

    function test_OnlyTheOwnerCreatesAndDefines() public {
        collection.setMinter(BOB, true);
        _expectNotOwner(BOB);
        packsFactory.createPacks(address(collection));
        _expectNotOwner(BOB);
        packs.definePack(NEXT, "Mine", 1, _chessOdds());
    }

    function testFuzz_OddsReadBackAsDefined(bytes32 seed, uint8 size) public {
        PackCard[] memory odds = new PackCard[]((size % 40) + 1);
        for (uint256 i; i < odds.length; ++i) {
            uint256 random = uint256(keccak256(abi.encode(seed, i)));
            odds[i] = PackCard(_text(random % 129), uint16(random >> 16) | 1, uint32(random >> 32) | 1);
        }
        vm.expectEmit(address(packs));
        emit ICardPacks.PackDefined(NEXT, "Any", 100, odds);
        packs.definePack(NEXT, "Any", 100, odds);

        vm.assertEq(abi.encode(packs.oddsOf(NEXT)), abi.encode(odds));
        vm.assertEq(packs.getPack(NEXT).name, "Any");
        vm.assertEq(packs.packCount(), 3);

        uint256 openingId = _open(NEXT, 1);
        _pass(1);
        vm.assertEq(
            abi.encode(packs.previewDraw(openingId)),
            abi.encode(_expectedPicks(openingId, blockhash(1_000)))
        );
    }

    function test_AKindCannotBeDefinedAgain() public {
        _expectError(ICardPacks.UnexpectedPackId.selector, abi.encode(BOOSTER, NEXT));
        packs.definePack(BOOSTER, "Booster", 5, _chessOdds());
    }

    function test_RefusesABadNameOrSize() public {
        vm.expectRevert(ICardPacks.EmptyPackName.selector);
        packs.definePack(NEXT, "", 5, _chessOdds());
        _expectError(ICardErrors.NameTooLong.selector, abi.encode(129));
        packs.definePack(NEXT, _text(129), 5, _chessOdds());
        _expectError(ICardPacks.CardCountOutOfRange.selector, abi.encode(0));
        packs.definePack(NEXT, "None", 0, _chessOdds());
        _expectError(ICardPacks.CardCountOutOfRange.selector, abi.encode(101));
        packs.definePack(NEXT, "Box", 101, _chessOdds());
    }

    function test_RefusesACardThatCouldNotBeDrawnOrMinted() public {
        vm.expectRevert(ICardPacks.EmptyOdds.selector);
        packs.definePack(NEXT, "Bad", 1, new PackCard[](0));
        _expectCardRefused(PackCard("Rook", 1, 0), ICardPacks.ZeroWeight.selector, 2);
        _expectCardRefused(PackCard("Rook", 0, 1), ICardErrors.LevelOutOfRange.selector, 0);
        _expectCardRefused(PackCard(_text(129), 1, 1), ICardErrors.NameTooLong.selector, 129);
    }

    function test_OddsMayFillAContractAndNoMore() public {
        PackCard[] memory odds = new PackCard[](179);
        for (uint256 i; i < 178; ++i) odds[i] = PackCard(_text(i == 0 ? 127 : 128), 1, type(uint32).max);
        odds[178] = PackCard("x", 1, 1);
        _expectError(ICardPacks.OddsTooLarge.selector, abi.encode(24_576));
        packs.definePack(NEXT, "Full", 1, odds);

        odds[178].name = "";
        packs.definePack(NEXT, "Full", 1, odds);
        vm.assertEq(abi.encode(packs.oddsOf(NEXT)), abi.encode(odds));
    }

    function test_AnyMinterIssuesAndNobodyElse() public {
        _expectMinterOnly(BOB);
        packs.mintPacks(BOOSTER, BOB, 1);
        _expectMinterOnly(BOB);
        packs.givePacks(BOOSTER, 0, _gifts(1, 1));

        collection.setMinter(BOB, true);
        vm.prank(BOB);
        packs.mintPacks(BOOSTER, ALICE, 3);
        vm.assertEq(packs.getPack(BOOSTER).issued, 3);
        vm.assertEq(packs.cardsOwed(), 15);
    }

    function test_RefusesAnUnknownKindNothingAndTooMany() public {
        _expectError(ICardPacks.UnknownPack.selector, abi.encode(NEXT));
        packs.mintPacks(NEXT, ALICE, 1);
        _expectError(ICardPacks.UnknownPack.selector, abi.encode(NEXT));
        packs.uri(NEXT);
        vm.expectRevert(ICardPacks.NoPacks.selector);
        packs.mintPacks(BOOSTER, ALICE, 0);
        vm.expectRevert(SafeCastLib.Overflow.selector);
        packs.mintPacks(BOOSTER, ALICE, 1 << 40);
    }

    function test_AnOwnerMayBurnWhatWasIssuedByMistake() public {
        packs.mintPacks(BOOSTER, ALICE, type(uint40).max);
        vm.expectRevert(ERC1155.InsufficientBalance.selector);
        packs.burn(BOOSTER, 1);
        vm.expectRevert(ICardPacks.NoPacks.selector);
        packs.burn(BOOSTER, 0);

        vm.prank(ALICE);
        packs.burn(BOOSTER, type(uint40).max - 2);
        vm.assertEq(packs.balanceOf(ALICE, BOOSTER), 2);
        vm.assertEq(packs.getPack(BOOSTER).issued, 2);
        vm.assertEq(packs.cardsOwed(), 10);
    }

    function test_AListThatIsSentAgainGivesOnlyWhatIsLacking() public {
        packs.givePacks(BOOSTER, "spring", _gifts(2, 0));
        vm.prank(ALICE);
        packs.open(BOOSTER, 2);
        packs.givePacks(BOOSTER, "spring", _gifts(3, 1));
        packs.givePacks(BOOSTER, "spring", _gifts(1, 1));

        address[] memory accounts = new address[](2);
        (accounts[0], accounts[1]) = (ALICE, BOB);
        vm.assertEq(abi.encode(packs.givenTo(BOOSTER, "spring", accounts)), abi.encode(_ids(3, 1)));
        vm.assertEq(abi.encode(packs.balanceOfBatch(accounts, _ids(0, 0))), abi.encode(_ids(1, 1)));
    }

    function test_AnotherOccasionOrKindCountsAfresh() public {
        packs.givePacks(BOOSTER, "spring", _gifts(1, 1));
        packs.givePacks(BOOSTER, "autumn", _gifts(1, 1));
        packs.givePacks(SINGLE, "spring", _gifts(1, 1));
        vm.assertEq(packs.balanceOf(ALICE, BOOSTER), 2);
        vm.assertEq(packs.balanceOf(ALICE, SINGLE), 1);
    }

    function test_AMinterThatReentersIsNotServedTwice() public {
        PackReceiver receiver = new PackReceiver();
        collection.setMinter(address(receiver), true);
        Gift[] memory gifts = new Gift[](1);
        gifts[0] = Gift(address(receiver), 2);
        receiver.reenterWith(abi.encodeCall(ICardPacks.givePacks, (BOOSTER, 0, gifts)));

        packs.givePacks(BOOSTER, 0, gifts);
        vm.assertTrue(receiver.didReenter());
        vm.assertEq(packs.balanceOf(address(receiver), BOOSTER), 2);
    }

    function _expectCardRefused(PackCard memory card, bytes4 selector, uint256 argument) private {
        PackCard[] memory odds = _chessOdds();
        odds[2] = card;
        _expectError(selector, abi.encode(argument));
        packs.definePack(NEXT, "Bad", 1, odds);
    }

    function _gifts(uint256 forAlice, uint256 forBob) private pure returns (Gift[] memory gifts) {
        gifts = new Gift[](2);
        (gifts[0], gifts[1]) = (Gift(ALICE, forAlice), Gift(BOB, forBob));
    }
}
