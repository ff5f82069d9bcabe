// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC1155MetadataURI} from "@openzeppelin/contracts/token/ERC1155/extensions/IERC1155MetadataURI.sol";
import {ICardPacks} from "../../../../contracts/interfaces/ICardPacks.sol";
import {ICardPacksFactory} from "../../../../contracts/interfaces/ICardPacksFactory.sol";
import {PackCard} from "../../../../contracts/packs/PackTypes.sol";
import {ALICE} from "../../collection/support/Fixture.sol";
import {vm} from "../../support/Vm.sol";
import {RewardsFixture} from "../support/RewardsFixture.sol";

// solhint-disable-next-line no-empty-blocks
interface Packs is ICardPacks, IERC1155MetadataURI {}

uint256 constant BOOSTER = 0;
uint256 constant SINGLE = 1;

/// @notice A collection with two kinds of pack on the same odds: a booster of five cards, and a single.
abstract contract PacksFixture is RewardsFixture {
    ICardPacksFactory internal packsFactory;
    Packs internal packs;

    function setUp() public virtual override {
        super.setUp();
        vm.roll(1_000);
        address code = _deploy("CardPacks.sol:CardPacks", abi.encode(address(0)));
        packsFactory = ICardPacksFactory(_deploy("CardPacksFactory.sol:CardPacksFactory", abi.encode(code)));
        packs = Packs(packsFactory.createPacks(address(collection)));
        collection.setMinter(address(packs), true);
        packs.definePack(BOOSTER, "Booster", 5, _chessOdds());
        packs.definePack(SINGLE, "Single", 1, _chessOdds());
    }

    /// @dev Gives Alice the packs, and has her open them.
    function _open(uint256 packId, uint256 amount) internal returns (uint256 openingId) {
        packs.mintPacks(packId, ALICE, amount);
        vm.prank(ALICE);
        return packs.open(packId, amount);
    }

    function _pass(uint256 blocks) internal {
        vm.roll(vm.getBlockNumber() + blocks);
    }

    /// @dev The draw as `ICardPacks` describes it, by a plain walk along the weights.
    function _expectedPicks(uint256 openingId, bytes32 hash) internal view returns (uint256[] memory picks) {
        uint256 packId = packs.getOpening(openingId).packId;
        PackCard[] memory odds = packs.oddsOf(packId);
        uint256 weights;
        for (uint256 i; i < odds.length; ++i) weights += odds[i].weight;

        bytes32 seed = keccak256(abi.encode(hash, packs, openingId));
        picks = new uint256[](
            uint256(packs.getOpening(openingId).amount) * packs.getPack(packId).cardsPerPack
        );
        for (uint256 i; i < picks.length; ++i) {
            uint256 ticket = uint256(keccak256(abi.encode(seed, i))) % weights;
            while (ticket >= odds[picks[i]].weight) ticket -= odds[picks[i]++].weight;
        }
    }

    /// @dev The collection's cards are exactly these, and Alice's.
    function _assertCards(uint256 packId, uint256[] memory picks) internal view {
        PackCard[] memory odds = packs.oddsOf(packId);
        vm.assertEq(collection.totalMinted(), picks.length);
        for (uint256 i; i < picks.length; ++i)
            _assertCard(i, ALICE, odds[picks[i]].name, odds[picks[i]].level);
    }

    function _chessOdds() internal pure returns (PackCard[] memory odds) {
        odds = new PackCard[](4);
        odds[0] = PackCard("Knight", 2, 25);
        odds[1] = PackCard("Pawn", 1, 60);
        odds[2] = PackCard("Queen", 5, 14);
        odds[3] = PackCard("King", 10, 1);
    }

    function _repeat(uint256 value, uint256 count) internal pure returns (uint256[] memory values) {
        values = new uint256[](count);
        for (uint256 i; i < count; ++i) values[i] = value;
    }
}
