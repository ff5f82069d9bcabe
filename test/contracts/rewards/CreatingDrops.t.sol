// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Drop, DropKind, DropTerms} from "../../../contracts/drops/DropTypes.sol";
import {ICardDrops} from "../../../contracts/interfaces/ICardDrops.sol";
import {ALICE} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {DropsFixture} from "./support/DropsFixture.sol";

contract CreatingDropsTest is DropsFixture {
    function test_KeepsTheTermsAndTheIssuer() public {
        DropTerms memory terms = _terms(DropKind.Holders);
        terms.name = _text(128);
        terms.price = type(uint128).max;
        vm.expectEmit(address(drops));
        emit ICardDrops.DropCreated(address(collection), 0, address(this), terms);
        drops.createDrop(address(collection), 0, terms, "");

        Drop memory expected = Drop(address(this), 0, 0, false, terms);
        vm.assertEq(abi.encode(drops.getDrop(address(collection), 0)), abi.encode(expected));
    }

    function test_ListsACollectionsDropsInPages() public {
        DropTerms memory terms = _terms(DropKind.Open);
        for (terms.total = 10; terms.total < 13; ++terms.total) _create(terms);

        Drop[] memory page = drops.getDrops(address(collection), 1, type(uint256).max);
        vm.assertEq(page.length, 2);
        vm.assertEq(page[1].terms.total, 12);
        vm.assertEq(drops.getDrops(address(collection), 0, 1).length, 1);
        vm.assertEq(drops.getDrops(address(collection), 4, 1).length, 0);
        vm.assertEq(drops.dropCount(factory.createCollection("Other", "O")), 0);
        _expectError(ICardDrops.UnknownDrop.selector, abi.encode(collection, 3));
        drops.getDrop(address(collection), 3);
    }

    function test_NeitherAMinterNorAPendingOwnerCreatesOrCloses() public {
        _create(_terms(DropKind.Open));
        collection.setMinter(ALICE, true);
        collection.transferOwnership(ALICE);

        _expectNotOwner(ALICE);
        drops.createDrop(address(collection), 1, _terms(DropKind.Open), "");
        _expectNotOwner(ALICE);
        drops.closeDrop(address(collection), 0);
    }

    function test_RefusesAnIdThatAnotherDropHasTaken() public {
        _create(_terms(DropKind.Open));
        _expectRefusal(_terms(DropKind.Open), ICardDrops.UnexpectedDropId.selector, abi.encode(0, 1));
    }

    function test_RefusesANameThatCouldNotBeMinted() public {
        DropTerms memory terms = _terms(DropKind.Open);
        terms.name = _text(129);
        _expectRefusal(terms, ICardDrops.DropNameTooLong.selector, abi.encode(129));
    }

    function test_RefusesAWindowThatIsEmptyOrPast() public {
        DropTerms memory terms = _terms(DropKind.Open);
        terms.opensAt = terms.closesAt;
        _expectRefusal(terms, ICardDrops.InvalidWindow.selector, abi.encode(terms.opensAt, terms.closesAt));
        (terms.opensAt, terms.closesAt) = (0, uint40(START));
        _expectRefusal(terms, ICardDrops.InvalidWindow.selector, abi.encode(0, START));
    }

    function test_RefusesALimitOfZero() public {
        DropTerms memory terms = _terms(DropKind.Open);
        terms.total = 0;
        _expectRefusal(terms, ICardDrops.ZeroLimit.selector, "");
        (terms.total, terms.perWallet) = (1, 0);
        _expectRefusal(terms, ICardDrops.ZeroLimit.selector, "");
    }

    function testFuzz_TermsMustFitTheKind(uint8 seed, bool hasRoot, bool hasSize, bool hasTime) public {
        DropKind kind = DropKind(seed % 4);
        DropTerms memory terms = _terms(kind);
        terms.listRoot = hasRoot ? bytes32("root") : bytes32(0);
        terms.listSize = hasSize ? 1 : 0;
        terms.heldFor = hasTime ? 1 : 0;

        bool fits = !hasRoot && !hasSize && !hasTime;
        if (kind == DropKind.Holders) fits = !hasRoot && !hasSize && hasTime;
        else if (kind != DropKind.Open) fits = hasRoot && hasSize && !hasTime;

        if (fits) vm.assertEq(_create(terms), 0);
        else _expectRefusal(terms, ICardDrops.TermsDoNotFitKind.selector, abi.encode(kind));
    }

    function test_APaidDropRefusesAPayoutThatWouldLoseTheMoney() public {
        DropTerms memory terms = _terms(DropKind.Open);
        terms.price = 1;
        address[3] memory sinks = [address(0), address(drops), address(collection)];
        for (uint256 i; i < sinks.length; ++i) {
            terms.payout = sinks[i];
            _expectRefusal(terms, ICardDrops.InvalidPayout.selector, abi.encode(sinks[i]));
        }
    }

    function test_APaidDropRefusesATokenWithoutCode() public {
        DropTerms memory terms = _terms(DropKind.Open);
        (terms.price, terms.currency) = (1, ALICE);
        _expectRefusal(terms, ICardDrops.InvalidCurrency.selector, abi.encode(ALICE));
    }

    function _expectRefusal(DropTerms memory terms, bytes4 selector, bytes memory args) private {
        _expectError(selector, args);
        drops.createDrop(address(collection), 0, terms, "");
    }
}
