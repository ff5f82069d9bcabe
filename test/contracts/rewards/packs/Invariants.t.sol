// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CardCollection} from "../../../../contracts/CardCollection.sol";
import {DropTerms, Payment} from "../../../../contracts/drops/DropTypes.sol";
import {Gift, Opening, OpeningStage} from "../../../../contracts/packs/PackTypes.sol";
import {ALICE, BOB, CAROL} from "../../collection/support/Fixture.sol";
import {vm} from "../../support/Vm.sol";
import {BOOSTER, Packs, PacksFixture} from "./PacksFixture.sol";

function member(uint256 seed) pure returns (address) {
    return [ALICE, BOB, CAROL][seed % 3];
}

/// @notice Three members and an issuer, who do whatever can be done with packs, in any order.
contract Players {
    /// @notice The cards that were seen to come out of each opening.
    mapping(uint256 openingId => uint256) public cardsFrom;
    Packs private immutable _packs;
    CardCollection private immutable _collection;
    address private immutable _issuer = msg.sender;

    constructor(Packs packs) {
        (_packs, _collection) = (packs, CardCollection(packs.collection()));
    }

    function issue(uint8 who, uint8 kind, uint8 amount) external {
        vm.prank(_issuer);
        _packs.mintPacks(kind % 2, member(who), (amount % 4) + 1);
    }

    function give(uint8 who, uint8 kind, uint8 amount) external {
        Gift[] memory gifts = new Gift[](1);
        gifts[0] = Gift(member(who), amount % 6);
        vm.prank(_issuer);
        _packs.givePacks(kind % 2, 0, gifts);
    }

    function buy(uint8 who) external {
        if (!_collection.isMinter(address(_packs))) return;
        vm.prank(member(who));
        _packs.buy(BOOSTER, 1, Payment(address(0), 0));
    }

    function send(uint8 who, uint8 to, uint8 kind, uint8 amount) external {
        uint256 owned = _packs.balanceOf(member(who), kind % 2);
        vm.prank(member(who));
        _packs.safeTransferFrom(member(who), member(to), kind % 2, amount % (owned + 1), "");
    }

    function open(uint8 who, uint8 kind, uint8 amount) external {
        uint256 owned = _packs.balanceOf(member(who), kind % 2);
        if (owned == 0) return;
        vm.prank(member(who));
        _packs.open(kind % 2, ((amount % 3) % owned) + 1);
    }

    /// @dev Tries any opening, in whatever stage.
    function reveal(uint8 seed) external {
        uint256 openingId = seed % (_packs.openingCount() + 1);
        uint256 minted = _collection.totalMinted();
        (bool succeeded, ) = address(_packs).call(abi.encodeCall(_packs.reveal, (openingId)));
        if (succeeded) cardsFrom[openingId] += _collection.totalMinted() - minted;
    }

    function fixDraw(uint8 seed) external returns (bool succeeded) {
        (succeeded, ) = address(_packs).call(
            abi.encodeCall(_packs.fixDraw, (seed % (_packs.openingCount() + 1)))
        );
    }

    function burn(uint8 who, uint8 kind) external {
        if (_packs.balanceOf(member(who), kind % 2) == 0) return;
        vm.prank(member(who));
        _packs.burn(kind % 2, 1);
    }

    function wait(uint8 seed) external {
        vm.roll(vm.getBlockNumber() + (seed % 8 == 0 ? 300 : 1));
    }

    function setRole(uint8 seed) external {
        vm.prank(_issuer);
        _collection.setMinter(address(_packs), seed % 3 != 0);
    }
}

contract PackInvariantsTest is PacksFixture {
    Players private _players;

    function setUp() public override {
        super.setUp();
        DropTerms memory terms;
        (terms.closesAt, terms.total, terms.perWallet) = (type(uint40).max, 1_000, 1_000);
        packs.startSale(BOOSTER, terms);
        _players = new Players(packs);
    }

    /// @dev The runner asks this which contracts to call.
    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(_players);
    }

    /// forge-config: default.invariant.runs = 40
    function invariant_PacksIssuedAreSealedOrOpened() public view {
        uint256[2] memory opened;
        for (uint256 id; id < packs.openingCount(); ++id)
            opened[packs.getOpening(id).packId] += packs.getOpening(id).amount;

        for (uint256 kind; kind < 2; ++kind) {
            uint256 stillSealed;
            for (uint256 who; who < 3; ++who) stillSealed += packs.balanceOf(member(who), kind);
            vm.assertEq(packs.getPack(kind).opened, opened[kind]);
            vm.assertEq(packs.getPack(kind).issued, stillSealed + opened[kind]);
        }
    }

    /// forge-config: default.invariant.runs = 40
    function invariant_AnOpeningGivesExactlyItsCardsOnceToItsOpener() public view {
        uint256[3] memory due;
        for (uint256 id; id < packs.openingCount(); ++id) {
            Opening memory opening = packs.getOpening(id);
            uint256 cards = uint256(opening.amount) * (opening.packId == BOOSTER ? 5 : 1);
            if (opening.stage != OpeningStage.Revealed) cards = 0;
            vm.assertEq(_players.cardsFrom(id), cards);
            for (uint256 who; who < 3; ++who) if (opening.opener == member(who)) due[who] += cards;
        }
        for (uint256 who; who < 3; ++who) vm.assertEq(collection.balanceOf(member(who)), due[who]);

        uint256 issued = uint256(packs.getPack(0).issued) * 5 + packs.getPack(1).issued;
        vm.assertEq(packs.cardsOwed() + collection.totalMinted(), issued);
    }

    /// @dev Were every reveal refused, the invariants would hold and mean nothing.
    function test_ThePlayersGetCards() public {
        _players.buy(0);
        _players.open(0, 0, 0);
        _players.wait(1);
        _players.reveal(0);
        vm.assertEq(_players.cardsFrom(0), 5);
    }
}
